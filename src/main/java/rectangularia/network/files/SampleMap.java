package rectangularia.network.files;

/**
 * A map that ships with the product.
 *
 * @param name its folder, and its name on the command line
 * @param about what it teaches, in a line or two
 */
public record SampleMap(String name, String title, String about) {
    public CheckedMap read() {
        return MapReader.read(name, file(MapFile.GEOGRAPHY), file(MapFile.INFRASTRUCTURE), file(MapFile.TRANSIT));
    }

    private byte[] file(MapFile file) {
        return SampleMaps.resource(name + "/" + file);
    }
}
