package rectangularia.network.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rectangularia.network.RailMap;
import rectangularia.network.Transit;
import rectangularia.network.files.GeographyReader.Geography;
import rectangularia.support.BadInputException;

/**
 * Reads maps as people save them. Each method throws one {@link BadInputException} with the first 50 errors, as
 * {@code file:line: what to do}.
 */
public final class MapReader {
    private MapReader() {}

    /**
     * Reads a folder, a zip, a workbook or a sample map. A map on disk takes precedence over a sample of the same name.
     */
    public static CheckedMap open(String pathOrSampleName) {
        try {
            Path path = Path.of(pathOrSampleName);
            if (Files.isRegularFile(path)) {
                return openZip(path);
            }
            List<PackedFile> files = Files.isDirectory(path) ? filesIn(path) : null;
            // The library jar has no samples, so they are not consulted for a folder that holds a map.
            if (files != null
                    && (files.stream().anyMatch(PackedFile::isMapFile)
                            || SampleMaps.named(pathOrSampleName).isEmpty())) {
                return parse(nameOf(path), MapBytes.among(path.toString(), files));
            }
            return SampleMaps.named(pathOrSampleName)
                    .orElseThrow(() -> notFound(pathOrSampleName))
                    .read();
        } catch (InvalidPathException e) {
            throw notFound(pathOrSampleName);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static CheckedMap read(String name, byte[] geography, byte[] infrastructure, byte[] transit) {
        return parse(name, new MapBytes(List.of(geography, infrastructure, transit)));
    }

    public static CheckedMap readZip(String name, byte[] zip) {
        return parse(name, MapZip.read(zip));
    }

    /**
     * The geography, infrastructure and transit of a zip or a workbook, as bytes. Empty if it does not hold all three.
     */
    public static List<byte[]> unpack(byte[] zip) {
        try {
            return MapZip.read(zip).files();
        } catch (BadInputException e) {
            return List.of();
        }
    }

    private static CheckedMap parse(String name, MapBytes saved) {
        Findings findings = new Findings(Findings.MAX_ERRORS);
        MapBytes files = new MapBytes(Stream.of(MapFile.values())
                .map(file -> WrongFiles.textOf(saved.of(file), file, findings.at(file, 1)))
                .toList());
        findings.stopIfAnyError();
        try {
            return parseText(name, files, findings);
        } catch (BadInputException e) {
            throw new BadInputException(WrongFiles.explain(files, e.problems()));
        }
    }

    private static CheckedMap parseText(String name, MapBytes files, Findings findings) {
        Geography geography = new GeographyReader(files, findings).read();
        if (geography.towns().stream().allMatch(town -> Double.isNaN(town.x()) && Double.isNaN(town.y()))) {
            // Without towns, every line of the other two files would be an error.
            WrongFiles.reportEmpty(files, findings);
            findings.stopIfAnyError();
        }
        InfrastructureReader infrastructure = new InfrastructureReader(files, geography, findings);
        TransitReader journeys = new TransitReader(files, geography.names(), findings);
        Transit transit = journeys.read();
        findings.stopIfAnyError();

        RailMap map = new RailMap(name, geography.towns(), infrastructure.links, transit);
        journeys.requireFaresWithinLimit(map);
        Degrees.warnIfLikely(map.towns(), geography.spots().get(0));
        return new MapWarnings(map, geography.spots()::get, infrastructure.spots::get).addedTo(findings);
    }

    /** The folder's files, or those of its {@code input} subfolder if the map is there. */
    private static List<PackedFile> filesIn(Path folder) throws IOException {
        List<PackedFile> own = PackedFile.inFolder(folder, 1);
        Path input = folder.resolve("input");
        List<PackedFile> inner = Files.isDirectory(input) ? PackedFile.inFolder(input, 1) : List.of();
        return own.stream().noneMatch(PackedFile::isMapFile) && inner.stream().anyMatch(PackedFile::isMapFile)
                ? inner
                : own;
    }

    private static CheckedMap openZip(Path file) throws IOException {
        if (MapFile.named(file.getFileName().toString()).isPresent()) {
            throw new BadInputException(file + " is one file of a map. Give the folder that holds all three.");
        }
        MapBytes.checkSize(Files.size(file));
        MapBytes files = MapZip.read(Files.readAllBytes(file));
        return parse(nameOf(file).replaceFirst("(?i)(?<=.)\\.(zip|xlsx)$", ""), files);
    }

    private static String nameOf(Path path) {
        Path name = path.toAbsolutePath().normalize().getFileName();
        return name == null ? "map" : name.toString();
    }

    private static BadInputException notFound(String map) {
        return new BadInputException(map + ": there is no such folder, zip or sample map. The samples are "
                + SampleMaps.all().stream().map(SampleMap::name).collect(Collectors.joining(", ")) + ".");
    }
}
