#!/bin/sh
# Cuts the page's three fonts out of STIX Two. Run it in this folder to add a symbol.
# It needs npm, and `pip install fonttools brotli`.
set -eu
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
npm install --silent --prefix "$work" @fontsource/stix-two-math@5 @fontsource/stix-two-text@5
math=$work/node_modules/@fontsource/stix-two-math/files/stix-two-math-latin
text=$work/node_modules/@fontsource/stix-two-text/files/stix-two-text-latin

latin=20-7e,a0,a1,ab,b7,bb,bf,c1,c9,cd,d1,d3,da,e1,e9,ed,f1,f3,fa,fc,2019
greek=393,394,398,39b,3a0,3a3,3a6,3a8,3a9,3b1-3c9
subscripts=2080-2089,2098,2099,1d62,2c7c
symbols='×·¬–—…′ℓ←→↦⇒⇓⇝⇐∀∃∅∈∉∘∧∨∩∪≐≟≠≡≤≥⊆⊕⊢⊤⊥⊓⊔⋮▷⟨⟩⟦⟧−∸✓✗↑↓↝↠⋯□⊳‖⟶‹›ℕℤ↪⊙∞↛≮‘“”'

subset() {
  source=$1 name=$2
  shift 2
  pyftsubset "$source" --output-file="$name.woff2" --flavor=woff2 --no-hinting \
    --layout-features=kern,ss01 --drop-tables+=MATH "$@"
}

# In a formula `*` and `▷` are operators, so they take the glyphs of `∗` and `⊳`.
# STIX has no subscript letters, so they are its italic ones, made small and set low. It has no `✗`
# either, which is drawn as two heavy strokes so that it is taken neither for `×` nor for `x`.
# Formulas turn on `ss01`, which draws a hyphen as a minus sign unless it is inside a word.
python3 - "$math-400-normal.woff2" "$work/math.woff2" <<'PYTHON'
import string
import sys
from fontTools.feaLib.builder import addOpenTypeFeaturesFromString
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont
font = TTFont(sys.argv[1])
font.ensureDecompiled()
glyphs = dict(font.getBestCmap())
added = {ord("*"): glyphs[ord("∗")], ord("▷"): glyphs[ord("⊳")]}
for low, letter in zip("ᵢⱼₘₙ", "𝑖𝑗𝑚𝑛"):
    name, model, scale = f"low{ord(low):x}", glyphs[ord(letter)], 0.7
    pen = TTGlyphPen(font.getGlyphSet())
    pen.addComponent(model, (scale, 0, 0, scale, 0, -160))
    font["glyf"][name] = pen.glyph()
    font["hmtx"][name] = tuple(round(scale * metric) for metric in font["hmtx"][model])
    added[ord(low)] = name
pen = TTGlyphPen(None)
for stroke in [(40, 20), (560, 660), (660, 590), (160, -60)], [(130, 580), (240, 650), (620, 50), (510, -20)]:
    pen.moveTo(stroke[0])
    for corner in stroke[1:]:
        pen.lineTo(corner)
    pen.closePath()
font["glyf"]["cross"], font["hmtx"]["cross"], added[ord("✗")] = pen.glyph(), (700, 40), "cross"
font.setGlyphOrder(font["glyf"].glyphOrder)
for table in font["cmap"].tables:
    if table.format in (4, 12):
        table.cmap.update(added)
letters = " ".join(glyphs[ord(letter)] for letter in string.ascii_letters)
hyphen, minus = glyphs[ord("-")], glyphs[ord("−")]
signs = f"feature ss01 {{ ignore sub [{letters}] {hyphen}' [{letters}]; sub {hyphen}' by {minus}; }} ss01;"
addOpenTypeFeaturesFromString(font, signs, tables=["GSUB"])
font.save(sys.argv[2])
PYTHON

subset "$work/math.woff2" upright --unicodes="$latin,$greek,$subscripts" --text="$symbols"
subset "$text-400-italic.woff2" italic --unicodes="$latin"
subset "$text-600-normal.woff2" bold --unicodes="$latin"
