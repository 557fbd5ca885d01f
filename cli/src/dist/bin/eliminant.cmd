@echo off
rem Starts Eliminant. It reads JAVA_HOME, JAVA_OPTS and ELIMINANT_CLASSPATH.
setlocal DisableDelayedExpansion
set "LIB_DIR=%~dp0..\lib"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "JARS=%LIB_DIR%\eliminant-cli.jar"
if defined ELIMINANT_CLASSPATH set "JARS=%JARS%;%ELIMINANT_CLASSPATH%"
"%JAVA%" "@%LIB_DIR%\jvm.options" %JAVA_OPTS% -cp "%JARS%" org.eliminant.cli.Main %*
exit /b %ERRORLEVEL%
