package rectangularia.server.maps;

import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartHttpServletRequest;
import rectangularia.network.RailMap;
import rectangularia.network.files.CheckedMap;
import rectangularia.network.importing.ImportReport;
import rectangularia.network.importing.ImportReport.ColumnChoice;
import rectangularia.network.importing.ImportReport.RouteChoice;
import rectangularia.network.importing.ImportedMap;
import rectangularia.network.importing.MapImport;
import rectangularia.network.mapeditor.EditedMap;
import rectangularia.server.accounts.Caller;
import rectangularia.server.storage.ArrivalLog;
import rectangularia.server.web.Names;
import rectangularia.support.BadInputException;

/** Serves the import page. */
@Hidden
@RestController
@RequestMapping(path = "/api/maps/import", consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
class MapImportRoutes {
    /** Refused input has errors and no survey, but keeps the choices that let the user correct it. */
    record ImportPreview(
            @Nullable MapSurvey survey,
            List<String> errors,
            List<String> warnings,
            List<String> notes,
            List<ColumnChoice> columns,
            @Nullable String axes,
            List<RouteChoice> routes) {

        static ImportPreview of(
                @Nullable MapSurvey survey, List<String> errors, List<String> warnings, ImportReport report) {
            return new ImportPreview(
                    survey,
                    errors,
                    warnings,
                    report.notes(),
                    report.columns(),
                    Objects.toString(report.axes(), null),
                    report.routes());
        }
    }

    private final MapRepository maps;
    private final ArrivalLog arrivals;
    private final MapReadingLock lock;

    MapImportRoutes(MapRepository maps, ArrivalLog arrivals, MapReadingLock lock) {
        this.maps = maps;
        this.arrivals = arrivals;
        this.lock = lock;
    }

    @PostMapping("/preview")
    ImportPreview preview(MultipartHttpServletRequest request) throws IOException, ServletException {
        ImportUpload upload = ImportUpload.of(request);
        MapImport job = new MapImport("preview", upload.options());
        return lock.holdFor(() -> {
            try {
                CheckedMap checked = upload.readWith(job).checked();
                return ImportPreview.of(MapSurvey.of(checked.map()), List.of(), checked.warnings(), job.report());
            } catch (BadInputException e) {
                return ImportPreview.of(null, e.problems(), List.of(), job.report());
            }
        });
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    NewMapRoutes.Stored store(MultipartHttpServletRequest request, Caller caller) throws IOException, ServletException {
        ImportUpload upload = ImportUpload.of(request);
        MapImport job = new MapImport(Names.check("map", request.getParameter("name")), upload.options());
        return arrivals.during(() -> lock.holdFor(() -> {
            CheckedMap checked = upload.readWith(job).checked();
            return new NewMapRoutes.Stored(maps.add(checked, caller), checked.warnings());
        }));
    }

    @PostMapping("/draft")
    EditedMap forTheEditor(MultipartHttpServletRequest request) throws IOException, ServletException {
        ImportUpload upload = ImportUpload.of(request);
        MapImport job = new MapImport(Objects.requireNonNullElse(request.getParameter("name"), ""), upload.options());
        return lock.holdFor(() -> {
            ImportedMap imported = upload.readWith(job);
            RailMap map = imported.checked().map();
            return imported.populations().isEmpty()
                    ? EditedMap.of(map)
                    : EditedMap.of(
                            map,
                            imported.populations().stream()
                                    .mapToDouble(Double::doubleValue)
                                    .toArray());
        });
    }
}
