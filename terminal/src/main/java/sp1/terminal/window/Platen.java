package sp1.terminal.window;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JScrollBar;
import javax.swing.plaf.basic.BasicScrollBarUI;
import sp1.terminal.view.Controller;
import sp1.terminal.view.Sight;

/** The scrollbar, which turns the paper as the platen's knob did. Only Swing's thread uses it. */
final class Platen {
  final JScrollBar bar = new JScrollBar();

  /** Whether the bar is being moved to agree with the paper, and not by the person. */
  private boolean following;

  Platen(Controller controller) {
    bar.setUI(new PlainLook());
    bar.setFocusable(false);
    bar.addAdjustmentListener(
        event -> {
          if (!following) {
            int below = bar.getMaximum() - bar.getVisibleAmount() - bar.getValue();
            // Lines that wrap make the top further off than the bar knows.
            controller.scrollTo(bar.getValue() == 0 && below > 0 ? Integer.MAX_VALUE : below);
          }
        });
  }

  /** Shows where a window of so many rows lies on the sheet, unless the person holds the bar. */
  void follow(Sight sight, int rows) {
    if (!bar.getValueIsAdjusting()) {
      following = true;
      bar.setValues(sight.above(), rows, 0, sight.above() + rows + sight.below());
      bar.setBlockIncrement(rows - 3);
      following = false;
    }
  }

  /** A steel thumb on the colour of the desk, with no arrows. */
  private static final class PlainLook extends BasicScrollBarUI {
    private static final Color THUMB = new Color(0x7b8188);

    @Override
    protected void configureScrollBarColors() {
      scrollbar.setBackground(Fanfold.DESK);
      trackColor = Fanfold.DESK;
      trackHighlightColor = Fanfold.DESK;
    }

    @Override
    protected Dimension getMinimumThumbSize() {
      return new Dimension(8, 32);
    }

    @Override
    protected void paintThumb(Graphics target, JComponent bar, Rectangle thumb) {
      Graphics2D graphics = (Graphics2D) target.create();
      graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      graphics.setColor(THUMB);
      graphics.fillRoundRect(thumb.x + 1, thumb.y + 3, thumb.width - 8, thumb.height - 6, 9, 9);
      graphics.dispose();
    }

    @Override
    protected JButton createDecreaseButton(int orientation) {
      JButton none = new JButton();
      none.setPreferredSize(new Dimension());
      none.setFocusable(false);
      return none;
    }

    @Override
    protected JButton createIncreaseButton(int orientation) {
      return createDecreaseButton(orientation);
    }
  }
}
