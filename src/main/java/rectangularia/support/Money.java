package rectangularia.support;

import java.util.Locale;

/** Lira as people read them. */
public final class Money {
    private static final String[] UNITS = {"", "K", "M", "B", "T", "Q"};

    private Money() {}

    /** To the whole lira, with separators and no sign of currency: {@code 12,400,000}. */
    public static String exact(double lira) {
        return exact(Math.round(lira));
    }

    public static String exact(long lira) {
        return String.format(Locale.ROOT, "%,d", lira);
    }

    /** To three figures: {@code ₤12.4M}. */
    public static String brief(double lira) {
        double size = Math.abs(lira);
        int unit = 0;
        while (size >= 999.5 && unit < UNITS.length - 1) {
            size /= 1000;
            unit++;
        }
        int decimals = unit == 0 || size >= 99.95 ? 0 : size >= 9.995 ? 1 : 2;
        // By hand, because bots put this in a note on every bid and String.format is slow.
        StringBuilder figures = new StringBuilder().append(Math.round(size * Math.pow(10, decimals)));
        if (decimals > 0) {
            figures.insert(figures.length() - decimals, '.');
        }
        return (lira <= -0.5 ? "−₤" : "₤") + figures + UNITS[unit];
    }
}
