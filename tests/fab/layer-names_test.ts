import assert from "node:assert/strict";
import { join } from "node:path";
import { copperLayers } from "../../lib/artwork/stack.ts";
import { roleFromName } from "../../lib/fab/roles/layer-roles.ts";
import { openStack } from "../../lib/fab/open-stack.ts";
import { SHARED, testNeeding } from "../support/needs.ts";

const corpus = (...names) => join(SHARED, "corpus", ...names);
const readJson = (name) => JSON.parse(Deno.readTextFileSync(corpus(name)));

const NAMES = {
  "top copper": "a-Front.gtl|a - CADCAM Top Copper.TXT|a_copperTop.gbr|LAYER1.GBR|art001.pho|tl|" +
    "a_COPPER-TOP.gbr|a.top.copper.none.3.gbr|EtchLayer1Top.gdo|a.front.gbr|a_Kupfer_oben.gbr|" +
    "a_Copper_Signal_Top.gbr|a-Component.pho|a_GTL.gbr|mask_aligner-F_Cu.gbr|Top Copper rev3.gbr",
  "bottom copper": "drill_board-B_Cu.gbr|amp_revA_Bottom.gbr|" +
    "a.Bot|a.back.gbr|solder_side.gbr|a-Copper.gbl|bl|top_hat-B_Cu.gbr|a.GBL.gbr",
  "inner copper": "amp_rev_A_L2.gbr|amp_RevB_Layer3.gbr|" +
    "a.G2L|a.GL3|a.l15|a_COPPER-IN1.gbr|a - CADCAM Inner 2.GBR|pgp002.pho|a.GND|" +
    "a.intern.copper.none.5.gbr|Gerber_InnerLayer1.G1|MidLayer1.gbr|a_Copper_Plane_1.gbr|a.g2",
  "top mask": "a.StopTop|a - Top Copper (Resist).gbr|a - CADCAM Top Solder Resist.GBR|SMASK1.GBR|" +
    "sm001021.pho|a-Mask_Cmp.pho|TopSolder.gbr|a.tStop.gbr|a_Lötstopp_oben.gbr|ts|SMT.pho",
  "bottom mask": "sm004028.pho|sm0228.pho|SMASK2.GBR|a.backmask.gbr|a-Mask_Cop.pho|SM_BOT.art",
  "bottom paste": "a - CADCAM Bottom SMT Paste Mask.GBR|PASTE_MASK_BOT.art|a.bCream.ger",
  "top silk": "a.PosiTop|SILK1.GBR|sst001026.pho|TopOverlay.gbr|a_Legend_Top.gbr|to|a.tPlace.ger",
  "bottom silk": "a-SilkS_Back.gbo|GeneratedSilkscreenBottom.gdo|SILK2.GBR|Botom_Silk.gbr|SSB.pho",
  "top paste": "a - CADCAM Top SMT Paste Mask.GBR|a_smdmask_top.gbr|SPASTE1.GBR|smd001023.pho|" +
    "a-SoldP_Front.gbr|a - Top Copper (Paste).gbr|pastemask_top.art|a.PasteTop",
  "outline": "mask-Edge_Cuts.gbr|amp_rev_B_Outline.gbr|amp_RevA_Profile.gbr|" +
    "a_contour.gm1|a-PCB_Edges.gbr|a_OUTLINES.gbr|a.global.boundary.uroute.9.gbr|ko|" +
    "a - CADCAM Mechanical 1.TXT|a_Umriss.gbr|a.Outline|a.GML|top_hat-Edge_Cuts.gbr",
  "other": "top_hat.gbr|a-F_Fab.gbr|a-B_Courtyard.gbr|a-F_Adhesive.gta|a-User_1.gbr|a.GPT|a.GD1|" +
    "AUX2.GBR|TopAssembly.gbr|a-drl_map.gbr|DrillDrawingThrough.gdo|laptop.gbr|amp_rev_b.gbr|" +
    "a - Drill Ident Drawing.gbr|dd001024.pho|TopDimension.gbr|desktop.gbr|a-Margin.gbr",
};

Deno.test("each CAD tool's names give their roles", () => {
  const wrong = Object.entries(NAMES).flatMap(([role, names]) =>
    names.split("|").filter((name) => roleFromName(name, true) !== role)
      .map((name) => `${name}: ${roleFromName(name, true)}, not ${role}`)
  );
  assert.deepEqual(wrong, []);
});

testNeeding(["shared"], "every name in tracespace's table gives its role", () => {
  const kinds = { copper: "copper", soldermask: "mask", silkscreen: "silk", solderpaste: "paste" };
  for (const { files } of readJson("samples/gerber-filenames.json")) {
    for (const { name, side, type } of files) {
      const role = side === null ? "other" : side === "all" ? type : `${side} ${kinds[type]}`;
      assert.equal(roleFromName(name, side !== null && type !== "drill"), role, name);
    }
  }
});

testNeeding(["shared"], "every labelled file of the fabrication sets gets its role", async () => {
  const orders = {
    "altium-limesdr": "GTL G1 G2 G3 G4 G5 G6 G7 G8 G9 G10 G11 G12 GBL",
    "orcad": "TOP PWR LAYER_1 GND2 LAYER_2 BOTTOM",
    "allegro": "l1_primary l2_gnd l3_vcc l4_secondary",
  };
  for (const [set, labels] of Object.entries(readJson("fab/layer-roles.json"))) {
    const stack = await openStack(corpus("fab", set), { recursive: true });
    const roleOf = (file) =>
      stack.layers.find(({ source }) => source.path === corpus("fab", set, file))?.role;
    for (const [file, role] of Object.entries(labels)) assert.equal(roleOf(file), role, file);
    const order = copperLayers(stack).map(({ name }) => name.replace(/\.art$|^.*\.(?=G)/, ""));
    if (orders[set]) assert.equal(order.join(" "), orders[set]);
  }
});

testNeeding(["shared"], "each design's own Gerber files make one whole board", async () => {
  for (const { name } of Deno.readDirSync(corpus("designs"))) {
    const { layers } = await openStack(corpus("designs", name, "gerbers"));
    const count = (wanted) => layers.filter(({ role }) => role === wanted).length;
    for (
      const role of [
        "top copper",
        "bottom copper",
        "top mask",
        "bottom mask",
        "top silk",
        "outline",
      ]
    ) {
      assert.equal(count(role), 1, `${name}: ${role}`);
    }
    assert.equal(count("inner copper"), name.endsWith("4layer") ? 2 : 0, name);
  }
});
