package org.wizeye.config.store;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** What the store asks of the platform. */
final class Machine {
  private Machine() {}

  /** The home of a user who has named none to the framework. */
  static Path home(Map<String, String> environment, String system, Path user) {
    String named = environment.getOrDefault("WIZEYE_HOME", "");
    if (!named.isEmpty()) {
      return Path.of(named);
    }
    if (system.startsWith("Mac")) {
      return user.resolve("Library/Application Support/WizEye");
    }
    boolean windows = system.startsWith("Windows");
    Path data = Path.of(environment.getOrDefault(windows ? "APPDATA" : "XDG_DATA_HOME", ""));
    if (!data.isAbsolute()) {
      data = user.resolve(windows ? "AppData/Roaming" : ".local/share");
    }
    return data.resolve(windows ? "WizEye" : "wizeye");
  }

  static String who() {
    return System.getProperty("user.name") + "@" + host();
  }

  /** InetAddress comes last, since it may wait seconds for a name server. */
  private static String host() {
    String windows = System.getenv("COMPUTERNAME");
    if (windows != null) {
      return windows;
    }
    Path linux = Path.of("/proc/sys/kernel/hostname");
    try {
      return Files.exists(linux)
          ? Files.readString(linux).strip()
          : InetAddress.getLocalHost().getHostName();
    } catch (IOException _) {
      return "localhost";
    }
  }
}
