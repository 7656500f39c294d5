package rectangularia.server.maps;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MultipartHttpServletRequest;
import rectangularia.network.files.CheckedMap;
import rectangularia.network.files.MapReader;
import rectangularia.support.BadInputException;

/** The parts of an upload: the three files, or a zip of them. */
record MapUpload(
        @Nullable String name,

        @Schema(description = "For the staff: the id or name of the team that it is for") @Nullable
        String team,

        @Schema(type = "string", format = "binary") @Nullable
        Part geography,

        @Schema(type = "string", format = "binary") @Nullable
        Part infrastructure,

        @Schema(type = "string", format = "binary") @Nullable
        Part transit,

        @Schema(type = "string", format = "binary") @Nullable
        Part zip) {

    /** Takes raw parts, so that a file may also be sent as a plain field, with its bytes intact. */
    static MapUpload of(MultipartHttpServletRequest request) throws IOException, ServletException {
        // Lets Spring parse the request first, and so report one that is cut short or too large.
        request.getFileMap();
        return new MapUpload(
                request.getParameter("name"),
                request.getParameter("team"),
                request.getPart("geography"),
                request.getPart("infrastructure"),
                request.getPart("transit"),
                request.getPart("zip"));
    }

    CheckedMap read(String mapName) {
        if (zip != null) {
            if (geography != null || infrastructure != null || transit != null) {
                throw new BadInputException("Send either a zip or the three files, not both.");
            }
            return MapReader.readZip(mapName, bytes(zip));
        }
        if (geography != null && infrastructure != null && transit != null) {
            return MapReader.read(mapName, bytes(geography), bytes(infrastructure), bytes(transit));
        }
        List<String> missing = new ArrayList<>();
        noteIfMissing("geography", geography, missing);
        noteIfMissing("infrastructure", infrastructure, missing);
        noteIfMissing("transit", transit, missing);
        throw new BadInputException(missing);
    }

    private static void noteIfMissing(String part, @Nullable Part file, List<String> missing) {
        if (file == null) {
            missing.add(part + ": the upload has no such file. Add it, or send all three in a part called zip.");
        }
    }

    /** Reading without a known size would hold a large file twice. */
    static byte[] bytes(Part file) {
        byte[] bytes = new byte[Math.toIntExact(file.getSize())];
        try (InputStream in = file.getInputStream()) {
            if (in.readNBytes(bytes, 0, bytes.length) < bytes.length) {
                throw new IOException("The upload ended early");
            }
            return bytes;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
