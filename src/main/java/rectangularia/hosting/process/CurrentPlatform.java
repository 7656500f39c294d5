package rectangularia.hosting.process;

/** Holds the {@link Platform} of this process. */
final class CurrentPlatform {
    private static volatile Platform platform = named(System.getProperty("os.name"));

    private CurrentPlatform() {}

    static Platform named(String system) {
        if (system.startsWith("Windows")) {
            return new WindowsPlatform();
        }
        if (system.startsWith("Mac")) {
            return new MacPlatform();
        }
        return new UnixPlatform(system.equals("Linux"));
    }

    static Platform get() {
        return platform;
    }

    /** Replaces the platform. Only for a test's own JVM, before anything has read it. */
    static void imitate(Platform other) {
        platform = other;
    }
}
