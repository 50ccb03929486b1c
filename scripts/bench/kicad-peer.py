# KiCad's side of the KiCad suite: kicad-peer.py plot BOARD FOLDER, or refill BOARD TIMES
import sys

import pcbnew

job, path, last = sys.argv[1:]
board = pcbnew.LoadBoard(path)
if job == "refill":
    for _ in range(int(last)):
        pcbnew.ZONE_FILLER(board).Fill(board.Zones())
else:
    plotter = pcbnew.PLOT_CONTROLLER(board)
    plotter.GetPlotOptions().SetOutputDirectory(last)
    plotter.GetPlotOptions().SetUseAuxOrigin(False)
    plotter.GetPlotOptions().SetExcludeEdgeLayer(True)
    plotter.GetPlotOptions().SetPlotFrameRef(False)
    faces = [f"{side}_{kind}" for side in "FB" for kind in ("Mask", "Paste", "SilkS")]
    others = [getattr(pcbnew, name) for name in [*faces, "Edge_Cuts"]]
    for layer in [*board.GetEnabledLayers().CuStack(), *others]:
        plotter.SetLayer(layer)
        plotter.OpenPlotfile(pcbnew.LayerName(layer), pcbnew.PLOT_FORMAT_GERBER, "")
        plotter.PlotLayer()
    plotter.ClosePlot()
    drills = pcbnew.EXCELLON_WRITER(board)
    drills.SetFormat(True)
    drills.CreateDrillandMapFilesSet(last, True, False)
