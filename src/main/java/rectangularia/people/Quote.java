package rectangularia.people;

import org.jspecify.annotations.Nullable;

/**
 * What a lot means to one company now.
 *
 * @param toLead the least that wins it as things stand
 * @param worth what it would add to the company's revenue over the game's years, if no other link changed hands; null if the host hides that
 */
public record Quote(long minimum, long toLead, @Nullable Double worth) {}
