package rectangularia.server.maps;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MultipartHttpServletRequest;
import rectangularia.network.importing.Axes;
import rectangularia.network.importing.ColumnRole;
import rectangularia.network.importing.ImportOptions;
import rectangularia.network.importing.ImportedMap;
import rectangularia.network.importing.MapImport;
import rectangularia.support.BadInputException;

/** What the import page sends: tables or a zip, and the user's corrections. */
record ImportUpload(
        @Nullable Part towns,
        @Nullable Part links,
        @Nullable Part transit,
        @Nullable Part zip,
        ImportOptions options) {

    /**
     * Reads the request. Each chosen column is a field named "column-ROLE". The chosen routes are the lines of one
     * field, since there may be hundreds.
     */
    static ImportUpload of(MultipartHttpServletRequest request) throws IOException, ServletException {
        // Lets Spring parse the request first, and so report one that is cut short or too large.
        request.getFileMap();
        Map<ColumnRole, String> columns = new EnumMap<>(ColumnRole.class);
        for (ColumnRole role : ColumnRole.values()) {
            String column = request.getParameter("column-" + role);
            if (column != null) {
                columns.put(role, column);
            }
        }
        String axes = request.getParameter("axes");
        String routes = Objects.requireNonNullElse(request.getParameter("routes"), "");
        return new ImportUpload(
                request.getPart("towns"),
                request.getPart("links"),
                request.getPart("transit"),
                request.getPart("zip"),
                new ImportOptions(
                        columns,
                        axes == null ? null : Axes.called(axes),
                        routes.lines().toList()));
    }

    ImportedMap readWith(MapImport job) {
        if (zip != null) {
            return job.fromZip(MapUpload.bytes(zip));
        }
        if (towns == null || links == null) {
            throw new BadInputException("Send a table of towns and a table of links, or else a GTFS feed.");
        }
        return job.fromTables(
                MapUpload.bytes(towns), MapUpload.bytes(links), transit == null ? null : MapUpload.bytes(transit));
    }
}
