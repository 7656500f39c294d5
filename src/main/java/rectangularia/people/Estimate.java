package rectangularia.people;

/** What a lot's links are likely to earn over the game's years. The middle is the median. */
public record Estimate(double low, double middle, double high) {}
