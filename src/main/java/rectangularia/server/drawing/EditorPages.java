package rectangularia.server.drawing;

import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;
import rectangularia.network.generator.Gravity;

@Controller
class EditorPages {
    @GetMapping("/maps/draw")
    ModelAndView editor() {
        return new ModelAndView(
                "maps/editor", Map.of("travellers", Gravity.TRAVELLERS_A_YEAR, "maxNote", EditorRoutes.MAX_NOTE));
    }
}
