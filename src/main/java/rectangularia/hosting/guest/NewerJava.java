package rectangularia.hosting.guest;

import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Explains failures of code that may have been written for a newer Java. Neither javac nor the JVM names the version in
 * use.
 */
public final class NewerJava {
    /** Java 17 writes class files of version 61. */
    private static final int CLASS_VERSION_OFFSET = 44;

    private static final Pattern NEWER_CLASS = Pattern.compile("(\\S{1,200}) has been compiled by a more recent version"
            + " of the Java Runtime \\(class file version (\\d{2,3})\\.\\d+\\), .{0,100} up to (\\d{2,3})\\.");
    private static final Pattern MISSING_FROM_JDK = Pattern.compile(
            "NoSuch(Method|Field)Error: .{0,200}?\\bjava\\.[\\w.$]{1,200}[('\\n]|NoClassDefFoundError: java/");
    private static final Pattern COMPILER_ERROR =
            Pattern.compile("\\.java:\\d+: error: |error: (invalid \\w+ release|release version)");

    private NewerJava() {}

    public static int inUse() {
        return Runtime.version().feature();
    }

    public static int ofClassVersion(int major) {
        return major - CLASS_VERSION_OFFSET;
    }

    /** The hint for any compiler error, since the compiler reports newer syntax and methods as ordinary mistakes. */
    public static String forSources(int inUse) {
        return "Java " + inUse + " is in use here, so code that needs a newer Java does not compile.";
    }

    public static String forClasses(String name, int needed, int inUse) {
        return name + " was compiled for Java " + needed + ", but Java " + inUse + " will run it. " + remedy(inUse);
    }

    /** What to add to a failure that a JVM or javac printed. */
    public static Optional<String> explain(String output, IntSupplier inUse) {
        Matcher newer = NEWER_CLASS.matcher(output);
        if (output.contains("class file version") && newer.find()) {
            return Optional.of(forClasses(
                    newer.group(1).replace('/', '.'),
                    ofClassVersion(Integer.parseInt(newer.group(2))),
                    ofClassVersion(Integer.parseInt(newer.group(3)))));
        }
        if (MISSING_FROM_JDK.matcher(output).find()) {
            int java = inUse.getAsInt();
            return Optional.of(
                    "Java " + java + " is in use here, and the code may be for a newer one. " + remedy(java));
        }
        return COMPILER_ERROR.matcher(output).find() ? Optional.of(forSources(inUse.getAsInt())) : Optional.empty();
    }

    private static String remedy(int inUse) {
        return "Compile it with --release " + inUse + ".";
    }
}
