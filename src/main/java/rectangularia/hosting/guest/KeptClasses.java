package rectangularia.hosting.guest;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;

/**
 * Starts a bot's static fields afresh without loading its classes again, so that what the JVM has compiled serves the
 * next game too. The build makes a second jar with the methods for this, but only where a reset is equivalent to
 * loading the classes again.
 */
public final class KeptClasses {
    /** It lies beside the jar of the unchanged classes. */
    public static final String JAR = "restartable.jar";

    public static final String CLEAR = "$clear";
    public static final String INITIALISE = "$initialise";

    private final List<Method> initialisers = new ArrayList<>();

    /**
     * Clears the static fields after a game. False if the classes cannot play another, as when one has failed to
     * initialise.
     */
    boolean clear(List<Class<?>> classes, String botClass) {
        initialisers.clear();
        try {
            for (Class<?> type : classes) {
                for (Method method : type.getDeclaredMethods()) {
                    if (method.getName().equals(CLEAR)) {
                        method.setAccessible(true);
                        method.invoke(null);
                    } else if (method.getName().equals(INITIALISE)) {
                        method.setAccessible(true);
                        // The bot's own class may use the others, so it comes last. Their initialisers use none.
                        initialisers.add(type.getName().equals(botClass) ? initialisers.size() : 0, method);
                    }
                }
            }
            return true;
        } catch (ReflectiveOperationException | LinkageError | VirtualMachineError e) {
            return false;
        }
    }

    /** Runs the static initialisers again. Call it on the game's thread, so that it counts as the bot's time. */
    void initialise() throws ReflectiveOperationException {
        for (Method initialiser : initialisers) {
            initialiser.invoke(null);
        }
    }
}
