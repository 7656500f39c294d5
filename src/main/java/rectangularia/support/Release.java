package rectangularia.support;

import java.util.Arrays;
import java.util.regex.Pattern;

/** This program's version. */
public final class Release {
    /** The same as in pom.xml, or {@code ReleaseTest} fails. It is here so that it needs no jar and no build step. */
    public static final String VERSION = "3.0.0";

    private static final Pattern NUMBERS = Pattern.compile("\\d{1,9}\\.\\d{1,9}\\.\\d{1,9}");

    private Release() {}

    /** False if {@code other} is not a version, since it may come from anything that answers at an address. */
    public static boolean isOlderThan(String other) {
        return NUMBERS.matcher(other).matches() && Arrays.compare(numbers(VERSION), numbers(other)) < 0;
    }

    private static int[] numbers(String version) {
        return Arrays.stream(version.split("\\.")).mapToInt(Integer::parseInt).toArray();
    }
}
