<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.eliminant</groupId>
    <artifactId>eliminant-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>eliminant-cli</artifactId>
  <description>The command line</description>
  <dependencies>
    <dependency>
      <groupId>org.eliminant</groupId>
      <artifactId>eliminant</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eliminant</groupId>
      <artifactId>eliminant-backend-flint</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.eliminant</groupId>
      <artifactId>eliminant-backend-jscience</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
    </dependency>
  </dependencies>
</project>
