package rectangularia.hosting.guest;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.zip.ZipFile;

/**
 * Loads a bot's classes for one game, so that their static fields start afresh. The bot's jars and folders are on the
 * JVM's class path as well, for {@code ClassLoader.getSystemResource}, so this loader must look at them first.
 */
final class BotLoader extends URLClassLoader {
    static {
        registerAsParallelCapable();
    }

    private static final ClassLoader JDK = ClassLoader.getPlatformClassLoader();
    private static final ClassLoader SHARED = ClassLoader.getSystemClassLoader();

    private final ZipFile library;
    private volatile boolean usedLogging;

    /** Reads the class path, whose first entry is the library, once. */
    static final class Factory {
        private final ZipFile library;
        private final URL[] places;

        Factory(String classes) throws IOException {
            String[] classPath = System.getProperty("java.class.path").split(File.pathSeparator, -1);
            library = new ZipFile(classPath[0]);
            classPath[0] = classes;
            places = new URL[classPath.length];
            for (int i = 0; i < places.length; i++) {
                places[i] = new File(classPath[i]).getCanonicalFile().toURI().toURL();
            }
        }

        BotLoader create() {
            return new BotLoader(places, library);
        }
    }

    private BotLoader(URL[] places, ZipFile library) {
        super(places, SHARED);
        this.library = library;
    }

    boolean usedLogging() {
        return usedLogging;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (name.startsWith("java.util.logging.")) {
            usedLogging = true;
        }
        if (name.startsWith("java.") || library.getEntry(name.replace('.', '/').concat(".class")) != null) {
            return SHARED.loadClass(name);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded == null ? loadOwn(name) : loaded;
        }
    }

    private Class<?> loadOwn(String name) throws ClassNotFoundException {
        try {
            return JDK.loadClass(name);
        } catch (ClassNotFoundException notInTheJdk) {
            try {
                return findClass(name);
            } catch (ClassNotFoundException notTheBots) {
                // The JVM's own loader has the JDK's tools.
                return SHARED.loadClass(name);
            }
        }
    }
}
