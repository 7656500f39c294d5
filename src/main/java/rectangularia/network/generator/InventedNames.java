package rectangularia.network.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Names for generated towns. They are short, so that the transit file of the largest map stays within the limit. */
final class InventedNames {
    private static final List<String> STARTS = words("""
            Alder Amber Apple Ash Aspen Barley Bay Beech Bell Birch Briar Bright Cedar Cherry Clay Clover Copper Crane
            Dove Dun Elder Elm Ember Fair Fern Finch Flax Fox Glen Gold Hare Haw Hazel Heron High Holly Honey Iron Ivy
            Kings Lark Laurel Linden Maple Mill Mist Moss Myrtle Oak Otter Pear Pine Plum Quill Raven Reed Robin Rose
            Rowan Rush Rye Sage Salt Silver Slate Sorrel Star Stone Swan Teal Thistle Thorn Wheat Willow Winter Wren
            """);
    private static final List<String> ENDS = words("""
            bank beck bourne bridge brook bury by combe cote croft dale den fell field ford gate ham haven holm hurst
            ley mere mouth port ridge stead stow ton vale well wick wood worth
            """);

    private InventedNames() {}

    static List<String> pick(int count, Random random) {
        List<String> left = new ArrayList<>();
        for (String start : STARTS) {
            ENDS.stream()
                    .filter(end -> end.charAt(0) != start.charAt(start.length() - 1))
                    .forEach(end -> left.add(start + end));
        }
        List<String> names = new ArrayList<>();
        while (names.size() < count) {
            names.add(left.remove(random.nextInt(left.size())));
        }
        return names;
    }

    private static List<String> words(String text) {
        return List.of(text.strip().split("\\s+", -1));
    }
}
