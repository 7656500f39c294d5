package rectangularia.server.maps;

import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import rectangularia.network.generator.MapGenerator;
import rectangularia.server.accounts.Author;
import rectangularia.server.accounts.Caller;
import rectangularia.server.accounts.TeamNames;
import rectangularia.server.visibility.Visibility;
import rectangularia.server.web.Forms;
import rectangularia.server.web.Page;
import rectangularia.server.web.Paging;

/** The forms post to the API from a script, so that a refusal does not clear the files that were chosen. */
@Controller
@RequestMapping("/maps")
class MapPages {
    private final MapRepository maps;
    private final TeamNames teams;
    private final Visibility visibility;

    MapPages(MapRepository maps, TeamNames teams, Visibility visibility) {
        this.visibility = visibility;
        this.teams = teams;
        this.maps = maps;
    }

    @GetMapping
    ModelAndView gallery(Paging paging) {
        Page<StoredMap> page = maps.list(paging);
        return new ModelAndView(
                "maps/gallery", Map.of("maps", page, "hiddenIds", visibility.hiddenAmong(page.items(), StoredMap::id)));
    }

    /** @param team the one that the staff mean to upload for */
    @GetMapping("/new")
    ModelAndView uploadForm(@RequestParam(defaultValue = "") String team, Caller caller) {
        return new ModelAndView("maps/upload")
                .addObject("teams", caller.isStaff() && caller.hasAccounts() ? teams.present() : List.of())
                .addObject("team", Author.of(caller, team, teams).team());
    }

    @GetMapping("/import")
    String importForm() {
        return "maps/import";
    }

    @GetMapping("/generate")
    ModelAndView generatorForm() {
        return new ModelAndView(
                "maps/generate",
                Map.of(
                        "style", MapGenerator.DEFAULT_STYLE.toString(),
                        "towns", MapGenerator.DEFAULT_TOWNS,
                        "percent", Math.round(100 * MapGenerator.DEFAULT_PARALLEL_SHARE)));
    }

    @GetMapping("/{id}")
    ModelAndView map(@PathVariable String id) {
        StoredMap map = maps.getListed(id);
        return new ModelAndView(
                "maps/map", Map.of("map", map, "hiddenIds", visibility.hiddenAmong(List.of(map), StoredMap::id)));
    }

    @PostMapping("/{id}/delete")
    ModelAndView delete(@PathVariable String id, Caller caller) {
        maps.delete(id, caller);
        return Forms.goTo("/maps");
    }
}
