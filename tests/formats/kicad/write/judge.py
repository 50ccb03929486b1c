"""Loads a board in KiCad, plots it into a folder, and prints what KiCad sees in it as JSON."""
import json
import sys

import pcbnew

path, folder = sys.argv[1:3]
board = pcbnew.LoadBoard(path)
board.BuildConnectivity()
unconnected = board.GetConnectivity().GetUnconnectedCount()

plotter = pcbnew.PLOT_CONTROLLER(board)
options = plotter.GetPlotOptions()
options.SetOutputDirectory(folder)
options.SetExcludeEdgeLayer(True)
options.SetDrillMarksType(options.NO_DRILL_SHAPE)
# gerbv cannot hold the long macros that KiCad makes of custom pads.
options.SetDisableGerberMacros(True)
plots = {}
others = ["F.Mask", "B.Mask", "F.Paste", "B.Paste", "F.SilkS", "B.SilkS", "Edge.Cuts"]
copper = [board.GetLayerName(layer) for layer in board.GetEnabledLayers().CuStack()]
for name in copper + others:
    plotter.SetLayer(board.GetLayerID(name))
    plotter.OpenPlotfile(name, pcbnew.PLOT_FORMAT_GERBER, name)
    plotter.PlotLayer()
    plots[name] = plotter.GetPlotFileName()
plotter.ClosePlot()

drills = pcbnew.EXCELLON_WRITER(board)
drills.SetFormat(True)
drills.SetOptions(False, False, pcbnew.wxPoint(0, 0), False)
drills.CreateDrillandMapFilesSet(folder, True, False)

parts = {
    part.GetReference(): {
        "value": part.GetValue(),
        "at": [part.GetPosition().x, -part.GetPosition().y],
        "angle": part.GetOrientationDegrees() % 360,
        "back": part.IsFlipped(),
        "listed": not part.GetAttributes() & pcbnew.FP_EXCLUDE_FROM_BOM,
        "fields": dict(part.GetProperties()),
        "nets": {pad.GetNumber(): pad.GetNetname() for pad in part.Pads() if pad.GetNumber()},
    }
    for part in board.GetFootprints()
}
zones = [[zone.GetNetname(), zone.GetIsRuleArea()] for zone in board.Zones()]

pcbnew.ZONE_FILLER(board).Fill(board.Zones())
board.BuildConnectivity()
pcbnew.WriteDRCReport(board, folder + "/drc.txt", pcbnew.EDA_UNITS_MILLIMETRES, True)
settings = board.GetDesignSettings()
print("\n" + json.dumps({
    "copper": copper,
    "plots": plots,
    "parts": parts,
    "zones": zones,
    "unconnected": unconnected,
    "unconnectedOnRefill": board.GetConnectivity().GetUnconnectedCount(),
    "leastTrack": settings.m_TrackMinWidth,
}))
