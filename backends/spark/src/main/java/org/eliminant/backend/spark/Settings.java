package org.eliminant.backend.spark;

import java.net.URISyntaxException;
import java.net.URL;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import org.apache.spark.SparkConf;
import org.eliminant.api.InvalidInputException;
import org.eliminant.matrices.BackendModule;

/** The configuration of a Spark context. Any {@code spark.*} system property wins over it. */
final class Settings {
  /** How long Spark may take to start and to hear from the master. */
  static final String START_TIMEOUT = "spark.eliminant.startTimeout";

  /** How long a job may be without any executor. */
  static final String EXECUTOR_TIMEOUT = "spark.eliminant.executorTimeout";

  private static final String LOGGING = "log4j2.configurationFile";

  /** One class from each jar that an executor may need, besides those of the backends. */
  private static final List<String> NEEDED =
      List.of(
          "org.eliminant.backend.spark.Settings",
          "org.eliminant.Eliminant",
          "org.eliminant.api.MatrixBackend",
          "org.eliminant.cohomology.Bott",
          "org.eliminant.complexes.Forms",
          "org.eliminant.matrices.Backends",
          "com.google.inject.Guice",
          "com.google.common.collect.ImmutableList",
          "com.google.common.util.concurrent.internal.InternalFutureFailureAccess",
          "jakarta.inject.Inject",
          "org.aopalliance.intercept.Invocation",
          "com.sun.jna.Native",
          "org.jscience.mathematics.number.Rational",
          "javolution.lang.Immutable");

  private Settings() {}

  /** Silences Spark's log, unless the user has configured one. Call it before Spark is loaded. */
  static void quietLogging() {
    boolean configured =
        System.getProperty(LOGGING) != null
            || System.getProperty("log4j.configurationFile") != null;
    for (String ending : List.of("properties", "xml", "yaml", "json")) {
      configured |= Settings.class.getResource("/log4j2." + ending) != null;
    }
    URL quiet = Settings.class.getResource("log4j2.properties");
    if (!configured && quiet != null) {
      System.setProperty(LOGGING, quiet.toString());
    }
  }

  static SparkConf of(String master) {
    SparkConf conf = new SparkConf().setMaster(master);
    conf.setIfMissing("spark.app.name", "eliminant");
    conf.setIfMissing("spark.ui.enabled", "false");
    conf.setIfMissing("spark.ui.showConsoleProgress", "false");
    // The size of the answer has been checked against the limits.
    conf.setIfMissing("spark.driver.maxResultSize", "0");
    if (master.startsWith("local") || master.matches("spark://(127\\.0\\.0\\.1|localhost):\\d+")) {
      conf.setIfMissing("spark.driver.host", "127.0.0.1");
    }
    if (!master.startsWith("local") && !conf.contains("spark.submit.deployMode")) {
      Set<String> jars = jars();
      jars.addAll(List.of(conf.get("spark.jars", "").split(",")));
      jars.remove("");
      conf.set("spark.jars", String.join(",", jars));
    }
    return conf;
  }

  static long seconds(SparkConf conf, String timeout) {
    try {
      return conf.getTimeAsSeconds(timeout, "60s");
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException(timeout + " must be a time such as 90s or 10m", e);
    }
  }

  private static Set<String> jars() {
    List<Class<?>> classes = new ArrayList<>();
    ServiceLoader.load(BackendModule.class).stream().forEach(module -> classes.add(module.type()));
    for (String name : NEEDED) {
      try {
        classes.add(Class.forName(name, false, Settings.class.getClassLoader()));
      } catch (ClassNotFoundException absent) {
        continue; // Its backend is not installed.
      }
    }
    Set<String> jars = new LinkedHashSet<>();
    for (Class<?> type : classes) {
      CodeSource source = type.getProtectionDomain().getCodeSource();
      if (source != null && source.getLocation().getPath().endsWith(".jar")) {
        try {
          jars.add(source.getLocation().toURI().toString());
        } catch (URISyntaxException e) {
          throw new IllegalStateException("cannot send " + source.getLocation() + " to Spark", e);
        }
      }
    }
    return jars;
  }
}
