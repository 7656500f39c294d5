package rectangularia.network.importing;

import java.util.List;
import rectangularia.network.files.CheckedMap;

/** @param populations one for each town, of which only the proportions matter; empty if travellers were listed */
public record ImportedMap(CheckedMap checked, List<Double> populations) {}
