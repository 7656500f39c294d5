package rectangularia.tournament;

import rectangularia.auction.Result;

/** How one player did in one game. */
public record CompanyOutcome(Result result, int fouls, boolean droppedOut, double cpuSeconds) {}
