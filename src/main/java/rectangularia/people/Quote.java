package rectangularia.people;

import org.jspecify.annotations.Nullable;

/**
 * What a lot means to one company now.
 *
 * @param toLead the least that wins it as things stand
 * @param worth null if the host hides it, or if the appraiser is busy and should be asked again
 */
public record Quote(long minimum, long toLead, @Nullable Estimate worth) {}
