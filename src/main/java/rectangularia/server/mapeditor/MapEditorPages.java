package rectangularia.server.mapeditor;

import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;
import rectangularia.network.generator.Gravity;

@Controller
class MapEditorPages {
    @GetMapping("/maps/draw")
    ModelAndView editor() {
        return new ModelAndView(
                "map-editor/page",
                Map.of("travellers", Gravity.TRAVELLERS_A_YEAR, "maxNote", MapEditorRoutes.MAX_NOTE));
    }
}
