package rectangularia.server.games;

import java.util.List;
import rectangularia.auction.Result;

/**
 * Announced once for each game, inside the transaction that stores its end.
 *
 * @param results in company order
 */
public record GameFinished(String game, List<Result> results) {}
