package org.eliminant.tests.cli;

import java.util.ArrayList;
import java.util.List;

/** A fenced block of a Markdown page; {@code line} is that of its opening fence. */
record Block(String language, int line, List<String> lines) {
  static List<Block> in(List<String> page) {
    List<Block> blocks = new ArrayList<>();
    for (int i = 0; i < page.size(); i++) {
      int indent = page.get(i).indexOf("```");
      if (page.get(i).strip().startsWith("```")) {
        Block block =
            new Block(page.get(i).substring(indent + 3).strip(), i + 1, new ArrayList<>());
        while (!page.get(++i).strip().equals("```")) {
          block.lines.add(page.get(i).substring(Math.min(indent, page.get(i).length())));
        }
        blocks.add(block);
      }
    }
    return blocks;
  }
}
