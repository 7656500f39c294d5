package rectangularia.hosting.guest;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Loads a bot's classes for one game, so that their static fields start afresh, or for several if {@link KeptClasses}
 * can reset them. The bot's jars and folders are on the JVM's class path as well, for
 * {@code ClassLoader.getSystemResource}, so this loader must look at them first.
 */
final class BotLoader extends URLClassLoader {
    static {
        registerAsParallelCapable();
    }

    private static final ClassLoader JDK = ClassLoader.getPlatformClassLoader();
    private static final ClassLoader SHARED = ClassLoader.getSystemClassLoader();

    private final ZipFile library;
    private final @Nullable File restartable;
    private final List<Class<?>> defined = Collections.synchronizedList(new ArrayList<>());
    private final KeptClasses kept = new KeptClasses();
    private volatile boolean usedLogging;

    /** Makes loaders. It reads the class path, whose first entry is the library, only once. */
    static final class Factory {
        private final ZipFile library;
        private final File restartable;
        private final URL[] places;

        Factory(String classes) throws IOException {
            String[] classPath = System.getProperty("java.class.path").split(File.pathSeparator, -1);
            library = new ZipFile(classPath[0]);
            restartable = new File(new File(classes).getCanonicalFile().getParentFile(), KeptClasses.JAR);
            classPath[0] = classes;
            places = new URL[classPath.length];
            for (int i = 0; i < places.length; i++) {
                places[i] = new File(classPath[i]).getCanonicalFile().toURI().toURL();
            }
        }

        /** @param toKeep whether to load classes that can play several games, if the bot has such */
        BotLoader create(boolean toKeep) throws IOException {
            if (!toKeep || !restartable.exists()) {
                return new BotLoader(places, library, null);
            }
            URL[] changed = places.clone();
            changed[0] = restartable.toURI().toURL();
            return new BotLoader(changed, library, restartable);
        }
    }

    private BotLoader(URL[] places, ZipFile library, @Nullable File restartable) {
        super(places, SHARED);
        this.library = library;
        this.restartable = restartable;
    }

    boolean usedLogging() {
        return usedLogging;
    }

    /** Empties the static fields after a game. False if the next game needs a new loader. */
    boolean clearForNextGame(String botClass) throws IOException {
        if (restartable == null) {
            return false;
        }
        try (ZipFile jar = new ZipFile(restartable)) {
            List<Class<?>> classes = List.copyOf(defined);
            // The build did not inspect classes outside this jar, so those cannot be kept.
            return classes.stream().allMatch(type -> jar.getEntry(fileOf(type.getName())) != null)
                    && kept.clear(classes, botClass);
        }
    }

    /** The bot's class, initialised for a new game. */
    Class<?> initialised(String botClass) throws ReflectiveOperationException {
        kept.initialise();
        return Class.forName(botClass, true, this);
    }

    private static String fileOf(String className) {
        return className.replace('.', '/') + ".class";
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (name.startsWith("java.util.logging.")) {
            usedLogging = true;
        }
        if (name.startsWith("java.") || library.getEntry(fileOf(name)) != null) {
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
                Class<?> own = findClass(name);
                defined.add(own);
                return own;
            } catch (ClassNotFoundException notTheBots) {
                // The JVM's own loader has the JDK's tools.
                return SHARED.loadClass(name);
            }
        }
    }
}
