package rectangularia.people;

/** What a lot's links are likely to earn over the game's years. They are as likely to pass the middle as not. */
public record Estimate(double low, double middle, double high) {}
