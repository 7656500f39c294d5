package rectangularia.server.maps;

import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import rectangularia.server.accounts.Caller;
import rectangularia.server.web.Forms;

/** The form that renames and describes a map. */
@Controller
@RequestMapping("/maps/{id}/details")
class MapDetailsPages {
    private final MapRepository maps;

    MapDetailsPages(MapRepository maps) {
        this.maps = maps;
    }

    @GetMapping
    ModelAndView form(@PathVariable String id, Caller caller) {
        StoredMap map = maps.changeable(id, caller);
        return Forms.details("map", "/maps/" + map.id(), map.name(), map.about());
    }

    @PostMapping
    ModelAndView save(
            @PathVariable String id,
            @RequestParam(defaultValue = "") String newName,
            @RequestParam(defaultValue = "") String about,
            Caller caller) {
        String path = "/maps/" + maps.changeable(id, caller).id();
        return Forms.submit(
                () -> {
                    maps.edit(id, newName, about, caller);
                    return path;
                },
                () -> Forms.details("map", path, newName, about));
    }
}
