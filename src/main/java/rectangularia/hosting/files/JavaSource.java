package rectangularia.hosting.files;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the text of a Java file shows without a compiler. */
public final class JavaSource {
    private static final Pattern PACKAGE = Pattern.compile("(?m)^[ \\t]*package\\s+([\\p{L}\\p{N}_$.]+)\\s*;");
    private static final Pattern USES_TEST_LIBRARY = Pattern.compile(
            "\\b(import\\s+(static\\s+)?|@)(org\\.)?(junit|testng|assertj|mockito|hamcrest)\\.|@org\\.junit\\.");
    private static final Pattern USES_GAME = Pattern.compile("\\b(rectangularia\\.auction|railway\\.sim)\\b");
    private static final Pattern IS_BOT = Pattern.compile("\\bimplements\\b[^{]{0,200}\\b(Bot|Player)\\b");

    private JavaSource() {}

    /** Such as {@code team/plans/}, or empty for no package. */
    public static String packagePath(String text) {
        Matcher found = PACKAGE.matcher(text);
        return found.find() ? found.group(1).replace('.', '/') + "/" : "";
    }

    public static boolean usesTheGame(String text) {
        return USES_GAME.matcher(text).find();
    }

    static boolean usesATestLibrary(String text) {
        return USES_TEST_LIBRARY.matcher(text).find();
    }

    static boolean declaresABot(String text) {
        return IS_BOT.matcher(text).find();
    }
}
