package rectangularia.network.importing;

import java.util.List;

/** The stations at which some trips of a route call, in order, with none twice in a row. */
record CallingPattern(String route, List<Integer> stations) {}
