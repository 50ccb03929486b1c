"""Has KiCad place and plot footprints: plot-footprints.py JOB.json OUT, in mm with Y up."""
import json
import math
import os
import sys

import pcbnew

job, out = json.load(open(sys.argv[1])), sys.argv[2]
board = pcbnew.BOARD()
board.SetCopperLayerCount(4)
settings = board.GetDesignSettings()
settings.m_SolderMaskMargin = pcbnew.FromMM(job["maskMargin"])
settings.m_SolderPasteMargin = pcbnew.FromMM(job["pasteMargin"])
settings.m_SolderMaskMinWidth = 0
for part in job["parts"]:
    folder, name = os.path.split(part["file"])
    footprint = pcbnew.FootprintLoad(folder, os.path.splitext(name)[0])
    board.Add(footprint)
    at = pcbnew.wxPointMM(part["x"], -part["y"])
    footprint.SetPosition(at)
    if not part["front"]:
        footprint.Flip(at, True)
    footprint.Rotate(at, part["rotation"] * 10)
    for item in [footprint.Reference(), footprint.Value(), *footprint.GraphicalItems()]:
        if item.GetClass() == "MTEXT":
            item.SetVisible(False)

plotter = pcbnew.PLOT_CONTROLLER(board)
options = plotter.GetPlotOptions()
options.SetOutputDirectory(out)
options.SetPlotFrameRef(False)
# gerbv cannot hold the long macros that KiCad writes for custom pads.
options.SetDisableGerberMacros(True)
options.SetExcludeEdgeLayer(True)
options.SetDrillMarksType(options.NO_DRILL_SHAPE)
for name in job["layers"]:
    layer = board.GetLayerID(name)
    options.SetSkipPlotNPTH_Pads(pcbnew.IsCopperLayer(layer))
    plotter.SetLayer(layer)
    plotter.OpenPlotfile(name, pcbnew.PLOT_FORMAT_GERBER, "")
    plotter.PlotLayer()
    written = plotter.GetPlotFileName()
    plotter.ClosePlot()
    os.rename(written, os.path.join(out, name + ".gbr"))
pcbnew.SaveBoard(os.path.join(out, "board.kicad_pcb"), board)

holes = []
for pad in board.GetPads():
    if pad.GetDrillSize().x > 0:
        at, (width, height) = pad.GetPosition(), pad.GetDrillSize()
        angle = math.radians(pad.GetOrientationDegrees() + (90 if height > width else 0))
        dx, dy = (abs(width - height) / 2 * along(angle) for along in (math.cos, math.sin))
        plated = pad.GetAttribute() == pcbnew.PAD_ATTRIB_PTH
        holes.append([at.x - dx, -at.y - dy, at.x + dx, -at.y + dy, min(width, height), plated])
print(json.dumps(holes))
