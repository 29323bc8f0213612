<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en_US" sourcelanguage="en">
<context>
    <name>Text</name>
    <message>
        <source>&quot;%1&quot; is not one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a size. Write it like 1280x720, with each side from 1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fieldlight::ColourPanel</name>
    <message>
        <source>Clicked leaf</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Healthy tissue, calibrated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Healthy tissue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a leaf in the view to see its rank, pigments and colours.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leaf %1, underside, %2% of the way to the tip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leaf %1, upper face, %2% of the way to the tip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stem, at leaf %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tassel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Husk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Silk</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fieldlight::ColumnsView</name>
    <message>
        <source>RGB: 0–1 is linear, 0–255 is sRGB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RGB is linear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RGB is sRGB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RGB space</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read as</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first sheet with colours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As its header says</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fieldlight::Control</name>
    <message>
        <source>Tick to set this by hand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>typical %1–%2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Do without this file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fieldlight::CursorReadout</name>
    <message>
        <source>Ground under the cursor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1° S</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1° N</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1° W</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1° E</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>x %1  y %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Elevation %1 m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No elevation data</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fieldlight::CurveEditor</name>
    <message>
        <source>Drag a point. Double-click to add one, and right-click to remove one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Curve</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fieldlight::DriversEditor</name>
    <message>
        <source>Parameter to set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sets: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The curve&apos;s points, as source:parameter. Empty it for a curve that suits the values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The zones&apos; &quot;%1&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slope</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Elevation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A raster or GPS points…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values over the field</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rasters and points (*.tif *.tiff *.asc *.csv *.txt *.xlsx *.ods *.geojson *.shp *.gpkg *.zip)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At most %1 things can drive the leaves. Remove one.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fieldlight::Exporter</name>
    <message>
        <source>Export &amp;picture…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export &amp;figure…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+Shift+E</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export &amp;GeoTIFF…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+Shift+C</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drawing…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture is on the clipboard.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To the &amp;clipboard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pictures (*.png *.jpg *.jpeg)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the overhead view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>GeoTIFF (*.tif *.tiff)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export figure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Figures (*.pdf *.png *.jpg)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;High-quality render</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export bands or N&amp;DVI…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the render</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export bands or an index</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reflectance in bands</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NDVI</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NDRE</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From 400 to 850 nm, separated by commas. These five are a drone&apos;s usual ones.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Bands, nm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TIFF (*.tif *.tiff)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fieldlight::FigureDialog</name>
    <message>
        <source>Export figure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ticked treatments</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Treatment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values, separated by commas</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Across</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 panels of the present view, on %L2 × %L3 mm.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fieldlight::GroundLayersDialog</name>
    <message>
        <source>Ground layers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Colour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Above, m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Below, m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steeper than, °</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gentler than, °</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Picture size, m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There can be at most %1 ground layers. Remove one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move &amp;up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Default layers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first layer lies everywhere. Each of the others covers those above it, where its rule holds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grass</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Soil</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Smooth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Own picture…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ground texture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pictures (*.png *.jpg *.jpeg *.tif *.webp)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>any</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fieldlight::MainWindow</name>
    <message>
        <source>Toolbar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;terrain…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+T</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open p&amp;lant…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+Shift+O</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open canop&amp;y…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;boundary…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;zones…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export leaf textures…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loa&amp;d leaf textures…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+Shift+Z</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+Y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Walk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wire&amp;frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+%1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+G</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Walk at eye height with W, A, S and D or the arrow keys. Drag to look around.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+F</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Mouse and keys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag or use the arrow keys to orbit. Drag with the right button, or use W, A, S and D, to pan. Turn the wheel, or use + and -, to zoom. Click a leaf to inspect it. Drop a file on the window to open it.
While walking, W, A, S and D move, Shift runs, and dragging looks around.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About Fieldlight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About Fieldlight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fieldlight %1 shows what a maize field looks like for a given leaf chemistry.

Leaf colours follow PROSPECT-D (Féret et al. 2017), and the lighting Miao et al. 2016. Every picture is a simulation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Folder for the leaf textures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The four textures are in %1. Edit them, then choose File &gt; Load leaf textures.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1[*] – Fieldlight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sample field (synthetic)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change these under Field &gt; Own mesh.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the land all ro&amp;und…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fieldlight::MessageBar</name>
    <message>
        <source>Dismiss</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fieldlight::PhotoCanvas</name>
    <message>
        <source>Photograph</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grey card</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fieldlight::PhotoDialog</name>
    <message>
        <source>Leaf colours from %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag round a shape, or click its corners and press Enter. For a chart, click the centres of its four corner patches. The wheel zooms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Leaf patch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Grey card</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>24-patch colour &amp;chart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The grey card reflects </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lit from &amp;behind (transmittance)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark the bare light box as a grey card that reflects 100%.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lab Cab, µg/cm²</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Colour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add samples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Remove patch</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fieldlight::Recovery</name>
    <message>
        <source>Unsaved work</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fieldlight stopped with unsaved changes, last made on %1. Recover them?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fieldlight::RenderDialog</name>
    <message>
        <source>High-quality render</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The path-traced picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For another size, use Export picture and choose path tracing.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fieldlight::SampleModel</name>
    <message>
        <source>Sample</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lab Cab
µg/cm²</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitted Cab
(90% interval)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>⚠ not a leaf&apos;s colour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitted Car</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitted leaf
structure (N)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1
measured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reflected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transmitted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>
simulated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error in
R, G, B</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fieldlight::SceneFiles</name>
    <message>
        <source>&amp;New</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open scene…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open scene</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scenes and exported pictures (*.fieldlight *.png)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sa&amp;mples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Nitrogen strip trial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Symptom gallery</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A file has moved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The scene needs %1, which is not there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Locate…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Locate %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same kind (*.%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unsaved changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the changes to this scene?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save scene</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scenes (*.fieldlight)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fieldlight::SettingsPanel</name>
    <message>
        <source>Own values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Preset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move a slider to read what to look for. Deficiencies can be combined.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Severity is an illustrative scale from 0 to 1, not a tissue test or a diagnosis.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fieldlight::SizeDialog</name>
    <message>
        <source>&amp;Keep the shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> px</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Height</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fieldlight::SpectrumPlot</name>
    <message>
        <source>Wavelength (nm)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>% of the light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reflected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transmitted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spectrum of the leaf</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fieldlight::StatusBar</name>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Refining…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leaf %1, %2 m long</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plant height %1 m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leaf area index %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About %1 plants on %2 ha</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The whole planet. Open the DEM of a field to plant it.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fieldlight::SwatchPair</name>
    <message>
        <source>Reflected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transmitted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Red, green and blue in linear sRGB under D65. A value below zero is a colour that screens cannot quite show.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fieldlight::TerrainWatch</name>
    <message>
        <source>Measuring the terrain: %1%</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fieldlight::Text</name>
    <message>
        <source>Did you mean %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A named leaf condition, which other options then change: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2; default %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Default %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no option --%1 here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name the file to read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; was not expected here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give --plant or --canopy, not both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number from %2 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say where to write, with --%1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Passes of one %1 frame, in ms:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder could not be made. Choose another place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--scene plot|field|terrain [options]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many of each kind to take the median of. Default 9.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saves the timed frames.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>[SCENE] --vary KEY=A,B,C -o OUT [options]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draws a labelled sheet of pictures that differ in one value or two.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file to write: .pdf, .png or .jpg.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A scene option without its dashes, or preset, or treatment. A second one makes a grid. With none, the scene&apos;s treatments are compared.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The result could not be written to standard output. Check where it is sent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>warning: </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>note: </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prints the result as one JSON object.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sample</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cab, µg/cm² (90%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Car, µg/cm²</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leaf structure (N)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not a leaf&apos;s colour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table has no %1. Leave out --from.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--match needs --scene, to say which scene to change.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No sample is called &quot;%1&quot;. Use a name from the id column.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TABLE [options]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimates pigments from measured colours or spectra.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writes the estimates.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Uses only part of the table: rgb, reflectance, reflectance-rgb, transmittance or transmittance-rgb.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Uses the leaf model and calibration of a .fieldlight scene.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sets that scene&apos;s leaf to this sample&apos;s estimate. The scene is made if need be.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usage: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Commands, each with its own --help:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Options:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not stated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cells</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cell size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Elevation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2 m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coordinates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Centre</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>longitude %1, latitude %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Triangles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plants</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leaves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leaf area</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Samples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With chlorophyll</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The scene needs this file, which is not there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A scene. It differs from the default in:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FILE [options]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Says what was understood of a DEM, a mesh, a sample table or a scene.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a scene.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leaf rank</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Linear sRGB under D65:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reflectance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transmittance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>[SCENE] [options]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gives one leaf&apos;s reflectance and transmittance, or its pigment map.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writes Cab, Car, brown pigment and anthocyanins over the blade, as four float bands.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The graphics system could not start. Check the display and its OpenGL driver. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no command or file called &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no display to open the window on. Run Fieldlight from a desktop, or make pictures with &quot;fieldlight render&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an outline. Give the x,y of each corner in pixels, as in 10,10,90,10,90,50,10,50.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outline at least one leaf, with --patch.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PICTURE --patch OUTLINE [options]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measures leaf colours in a photograph, as a sample table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outlines a leaf, in pixels of the upright picture; two points make a rectangle. Repeatable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The four corner patches of a 24-patch ColorChecker, in order round it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outlines a grey card.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the card. Default 0.18.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The leaves lie on a light box, so the colours are transmittance. Mark the bare box as a grey card of reflectance 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writes the table there, and not to standard output.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no display, and Xvfb, which would stand in for one, is not installed. Install the package xvfb.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no display, and Xvfb did not start. Run Xvfb by hand to see why.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drawing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>[SCENE] [FILE...] -o OUT [options]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draws one picture. It needs no display.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file to write: .png or .jpg; .tif for a layer of numbers, or for the overhead view as a GeoTIFF.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In pixels. Default 1280x720.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What to write: %1. All but the first two are numbers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not ZONE=TREATMENT. The treatments are: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write KEY=SOURCE, for at most %1 keys.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adds a treatment that differs from the control in these leaf or deficiency values. Repeatable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gives a zone a treatment. Repeatable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sets a leaf or deficiency value over the field, through a curve, as in nitrogen=Rate@100:0.7,150:0. SOURCE is an attribute of the zones, slope, elevation, a raster, or POINTS.csv#COLUMN. &quot;none&quot; removes all. Repeatable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The scene needs this file, which is not there. Open the scene in the window to locate it, or name it with its option, such as --dem.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the RGB colours are. Without it, 0–255 and hex are sRGB, and 0–1 is linear.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reads a column as if it had another header, as in N=structure, &quot;CHL=cab mg/m2&quot; or 3=ignore. Repeatable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sheet of a workbook. Default: the first with leaf colours.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not understood. Write HEADER=AS, where AS is like one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>standard input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is the file that is being read. Write to another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>-o FOLDER</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writes the four leaf textures, to edit and load again with --textures.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where to write them. Textures that are there are never replaced.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n leaves</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>ΔE00: mean median   95%   bias in R, G, B</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--save-scene saves a calibration, so it needs --calibrate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compares the leaf models with measured leaves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fits a correction to these leaves, and reports its cross-validated error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Puts the calibration in a .fieldlight scene, which is made if need be.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writes a report.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writes each sample&apos;s colours and errors.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>[FILE...] [options]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shows what a maize field looks like for a given leaf chemistry. FILE is a scene, an exported picture,
a DEM, a plant mesh, a boundary or zones; with none, the window opens on a synthetic sample field.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prints the version.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is not enough memory. Close other programs, or use a smaller file or picture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no such file. Check the name and the folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a folder or a device, not a file. Choose a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You may not read this file. Check its permissions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is empty. Copy or download it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It could not be read (%1). Copy it to this computer, and try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a folder. Give the name of a file to write.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its folder does not exist. Create it, or choose another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You may not write in its folder. Choose another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It could not be written (%1). Free some space, or choose another place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pictures are written as PNG or JPEG. End the name in .png or .jpg.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture could not be encoded. Try PNG, or a smaller size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a whole scene file (%1). Correct it in a text editor, or use another copy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is a list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This should be %1. Correct it in a text editor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an object</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a list of at most %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>true or false</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a list of %1 numbers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>one of: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is written as a PDF. End the name in .pdf.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The TIFF could not be encoded (%1). Try a smaller size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These numbers are written as a float TIFF. End the name in .tif.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say which column to use, as FILE#COLUMN.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no numbers under &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No attribute holds numbers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose one of: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The points could not be interpolated (%1). Check their positions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The zones</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no values where the crop grows. Check that it is of this field.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slope (°)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Elevation (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row has no usable position in decimal degrees or metres, and is left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no points in it. Give it columns called longitude and latitude, in decimal degrees, or x and y.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of the trial&apos;s plots lie outside the crop. Use fewer replicates or smaller plots.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A trial needs at least two treatments. Add another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a whole GeoJSON, shapefile, GeoPackage or KML file. A shapefile needs its .shx, .dbf and .prj beside it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no points in it. Choose another file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no polygons in it. Save the outlines as polygons, not as points or open lines.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its coordinates are no place on Earth. Check its coordinate system, and that longitude comes before latitude.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its shapes are spread over more than 60 km, which is no one field. Save the field on its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 km</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>N</source>
        <comment>north</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Figures are written as PDF, PNG or JPEG. End the name in .pdf, .png or .jpg.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 panels do not fit side by side in %2 mm. Make the figure wider (--width), or vary fewer values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The figure would be more than %1 pixels long. Lower its resolution (--dpi) or its width.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated with Fieldlight.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Colours are calibrated on measured leaves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All panels have one exposure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deficiency severity is an illustrative scale from 0 to 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>built-in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is nothing to compare. Vary a value, as in --vary nitrogen=0,0.4,0.8, or give the scene two treatments.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A figure varies one thing, or two different ones.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be varied. Write a scene option and its values, like nitrogen=0,0.4,0.8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A figure has at most %1 panels. Vary fewer values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> (leaf %1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The texture &quot;%1&quot; could not be read, so any outline that it cuts is left out. Keep it beside the mesh, as PNG.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use a whole OBJ, PLY, STL, glTF, GLB, FBX or DAE file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a 3D mesh.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mesh is damaged or cut short (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a point cloud: it has %1 points and no faces, so there are no leaf surfaces to light. Mesh it first, in MeshLab or CloudCompare for example. If it should have faces, the file is cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has no visible surface. Export the plant again, as a triangle mesh.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A flat floor under the plants is left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Up is taken to be %1 (--plant-up).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One unit is taken to be %1 m (--plant-unit).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mesh seems to hold %1 plants, and all are sown at every station. To place it once, open it as a canopy (--canopy).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The base is taken to be at %1,%2,%3 (--plant-base).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the mesh</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finding stems and blades</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The triangles are too small beside the distances between them. Export the plant on its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mesh would be %1 m tall and %2 m wide, which no maize is. Set its unit (--plant-unit) or its up axis (--plant-up).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In %1% of the leaf area, blades cannot be told apart. There, symptoms follow height and not the blade. A mesh whose leaves do not touch will work fully.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simplifying the plant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mesh is cut short: it holds less than its header says. Copy or download it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a whole PNG picture. Save it again as PNG.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a folder with structure.png, pigment.png, gloss.png or thickness.png in it. Export the leaf textures to get a set to edit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This texture is there already, and may hold your edits. Choose an empty folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nitrogen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Oldest leaves first: a yellow V from the tip down the midrib, whose centre dies. The margins stay green longest. The plant is pale, with a thin stalk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Phosphorus</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Oldest leaves first, most of all on young plants: red-purple from the tip and margins inward, and at the stem&apos;s base. The plant is dark green and stunted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Potassium</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Oldest leaves first: the tip and then both margins turn yellow, tan and scorched. The midrib zone and the top of the plant stay green.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Magnesium</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Oldest leaves first: soft yellow to white stripes between the veins, then red-purple, with dying edges.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sulfur</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Youngest leaves first: the whole blade pales to yellow, with faint stripes and no V. The plant is small and thin.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zinc</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Young leaves: a broad yellow to white band on each side of the midrib, in the half near the stem. Margins and tip stay green. Internodes are short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Iron</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Youngest leaves first: sharp yellow to white stripes along the whole blade, between green veins. Growth is reduced.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Manganese</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Young and middle leaves: pale, broken streaks between the veins, with white-yellow flecks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boron</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Youngest leaves: white spots that join into stripes, and withering tips. The plant is short. Published accounts of this one are few.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is too far from the terrain&apos;s centre, from which it is measured in metres.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A curve&apos;s points must be in rising order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The terrain does not say where it lies, so the time is taken as solar time at 42° north. For another place, set the sun by hand (--sun-azimuth, --sun-elevation).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sun is below the horizon, so the picture is dark. Check the time and its UTC offset.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number. Write it with a decimal point and no unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is out of range. Use %2 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a whole number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 deficiency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a unit. Use m, cm, mm, in, ft, us-ft, or the metres in one unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>µg/cm²</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chlorophyll</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chlorophyll a+b, as the mean over a healthy blade.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Carotenoids</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The yellow pigments, which show when chlorophyll goes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brown pigment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>0 in a green leaf, and 1 or more in a dead one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dry matter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leaf mass per area. 0.005 g/cm² is 50 g/m².</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>g/cm²</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number of light-scattering layers in the leaf. This is not nitrogen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Anthocyanins</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The red-purple pigments; only PROSPECT-D has them. The default was chosen by looking at measured green leaves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roughness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cook-Torrance γ. Low values give small, bright highlights.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leaf model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How pigments become colour. PROSPECT-D is the most accurate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PROSPECT-D</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Single plate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Miao 2016, as printed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gloss anisotropy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>0 is equally rough in all directions; 1 is twice as rough across the veins as along them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Water</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Equivalent water thickness. It hardly changes visible colour.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Own textures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A folder with structure.png, pigment.png, gloss.png or thickness.png.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Uniform blades</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leaves out midrib, veins and variation, so that every point has the sliders&apos; values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Senescence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leaves yellow and die from the bottom up, beyond what the growth stage brings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deficiencies stunt the plant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switch this off to compare colours on plants of one size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Growth stage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the built-in maize.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row spacing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From one row to the next.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row direction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>0 is north-south, and 90 east-west.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Population</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As sown. 8 plants/m² is 80,000 a hectare, or 32,400 an acre.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>plants/m²</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Missing plants</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of seeds that gave no plant.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another number gives another stand of the same kind.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plant mesh</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A mesh of one plant, sown in rows in place of the built-in maize.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Canopy mesh</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A mesh of a whole stand, placed once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Detect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Up axis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The axis of the mesh that points up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mesh unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit of the mesh, by name or in metres. It is detected if not given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Base point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The point of the mesh that goes on the ground. It is detected if not given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a point. Give three numbers, like 0,0,0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Elevation file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level sample field</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without an elevation file, the ground is level and not rolling.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For a file that does not state it, or states it wrongly.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steepest planted slope</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steeper ground is left unplanted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Largest field</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On a larger DEM, only a square this wide is planted, in the middle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Terrain error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far the drawn ground may be from the DEM, on screen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>px</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Soil wetness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From pale, dry soil (0) to dark, wet soil (1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Soil picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A photograph of about 2 × 2 m, for the pattern of the tilled soil.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Aerial image</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A georeferenced image, draped on the ground outside the crop.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boundary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the crop grows: GeoJSON, shapefile, GeoPackage or KML. With no DEM it gives a level field.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zones</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Polygons that can each have a treatment, or whose attributes drive a parameter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outlines, labels and legend</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drawn where the camera is above the crop.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lays the treatments out in plots of whole rows. The seed draws the order within blocks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Strips</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Randomised blocks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replicates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How often each treatment appears.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows in a plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The width of a plot or strip.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plot length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In blocks. Strips run the length of the crop.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sets treatments beside each other, with one camera and one light.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>2 × 2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wipe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wipe at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the two pictures meet. In the window, drag the line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Difference (ΔE00)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shows how far each pixel is from the first treatment&apos;s. Switch stunting off to compare leaf with leaf.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of a comparison sheet. Journals&apos; columns are about 85 mm, and their pages 180 mm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of a comparison sheet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>dpi</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Columns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of a sheet that varies one thing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date and time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Places the sun. With no UTC offset it is solar time at the field. The default is a summer morning.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date and time. Write it like %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sun direction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clockwise from north, in place of what the time gives.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sun height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Above the horizon, in place of what the time gives.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which sources light the scene.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sun and sky</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sun only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sky only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Haze</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A named camera.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leaf</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Field</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overhead</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quality</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far out plants keep their detail. Automatic is the best where there is a graphics card.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fast</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Balanced</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wireframe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shows the triangles of the ground and of the near plants.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The blade in the leaf view; 1 is the lowest. If not given, one that shows the deficiency well.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leaf lit from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the leaf view.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The front</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Behind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Display</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Photo has a camera&apos;s contrast and saturation. Colorimetric has a fixed exposure and the plain sRGB curve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Photo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Colorimetric</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brightens or darkens the photo display. Each step doubles the light.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>EV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scale bar and north arrow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the views where they make sense. Comparison sheets always have them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lens flare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Glare and ghosts when the sun is in the picture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leaf chemistry</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leaf model and textures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deficiency severity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Own mesh</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Terrain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ground</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boundary and zones</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Figure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Healthy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Senescent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Albino</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Miao 2016, Fig. 2%1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This picture carries no scene. Use a PNG as Fieldlight exported it; editors often remove the scene.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A newer Fieldlight saved this scene, in format version %1; this one reads up to version %2. Update Fieldlight to open it. The file is unchanged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a Fieldlight scene. Choose a .fieldlight file that Fieldlight saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These are not understood, and are left out: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scenes are saved as .fieldlight files. End the name so.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is further away than any place on Earth. Remove the camera.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Control</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Treatment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A scene holds at most %1 treatments. Remove one, or map an attribute to a parameter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not the next point of a curve. Write them in rising order, like 100:0.7,150:0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plant has no leaf of rank %1. Choose a rank from 1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Growing the crop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The zones&apos; &quot;%1&quot; sets &quot;%2&quot;, from %3 at %4 to %5 at %6. This is only an illustration: set your own curve under Zones, or with --drive.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The zones look alike until they are given treatments (--assign) or an attribute drives a parameter (--drive).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no zone called &quot;%1&quot; to give a treatment to.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of its shapes miss the terrain, by up to %2 m, and are left out: %3. Check that the DEM covers them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preparing the terrain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The boundary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All the ground is too steep to plant. Check the cell size and the height unit, or allow a steeper slope (--max-slope).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It encloses no ground. Check its coordinates, or draw it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1% of it lies where the DEM has no data, so the ground there is made up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A quotation mark opens here and never closes. Remove it, or add the other.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This workbook is damaged, empty or locked with a password. Save it again as XLSX, ODS or CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text is read as %1. If names look wrong, save the file as UTF-8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a table. Use CSV, TSV, XLSX or ODS.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is damaged or cut short (%1). Copy or download it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file holds several rasters, and the first is used. For another, save it as a file of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not an elevation raster, or it is damaged. Use a GeoTIFF, ASC, HGT, gridded XYZ or another raster that GDAL reads.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a colour picture, not an elevation model. Choose a raster with one band of heights.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the terrain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every cell is marked as having no data. Check that the clip covers your field.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cells hold %2, which the file does not declare as nodata. They are treated as nodata. Declare it in the file to silence this.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heights run from %1 to %2 m across %3 m, which no land does. Check the height unit (--z-unit) and the cell size (--cell-size).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too few cells have data to make ground of. Check that the clip covers your field.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The heights have no unit, and are taken as feet, like the map coordinates. If they are metres, set the height unit (--z-unit m).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The height unit &quot;%1&quot; is not known, and is taken as metres. If that is wrong, set the height unit (--z-unit).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no coordinate system. The coordinates look like degrees, and are taken as WGS 84.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file does not say where it lies, so cells are taken as %1 m wide.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The coordinates are no place on Earth in &quot;%1&quot;, so cells are taken as %2 m wide.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If that is wrong, set the cell size (--cell-size).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a whole picture. Use PNG or JPEG.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At most %1 ground layers can have pictures. Give the others a built-in pattern.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its coordinates are no place on Earth.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>north</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>north-east</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>east</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>south-east</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>south</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>south-west</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>west</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>north-west</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It misses the terrain by %1, to the %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It or the terrain has no coordinate system, so both are taken to share one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no coordinate system. The coordinates are taken as longitude and latitude.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The terrain does not say where it lies, so this cannot be placed on it. Use a DEM with a coordinate system, or none at all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that it is of this field, that its coordinate system is right, and that longitude comes before latitude.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It does not say where it lies. Use a GeoTIFF, or put its world file beside it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a raster, or it is damaged. Use a GeoTIFF.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no data where the terrain lies. Check that it is of this field.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The grey card is outside the picture, burnt out or black. Outline it again, or take the picture with another exposure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No 24-patch colour chart lies within these corners, or it is burnt out. Mark the centres of its four corner patches, in order round the chart.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; could be leaf structure or nitrogen, so it is not used. If it is leaf structure, call it &quot;structure&quot; (--column N=structure).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not used, as its unit is not an amount per leaf area. Convert it to µg/cm², mg/m², µmol/m² or g/m².</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not used, as an earlier column holds the same thing. To use it, set the other aside.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not used, as a colour needs all three of its columns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>red</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>green</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>blue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sample (rows kept together)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chlorophyll a+b</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chlorophyll a</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chlorophyll b</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SPAD, as chlorophyll</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Specific leaf area, as dry matter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, as one colour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 spectrum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, measured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a whole picture (%1). Use JPEG, PNG, TIFF or WebP.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its colour profile is damaged, or is not for RGB. Export the picture again as sRGB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After correction the chart&apos;s own patches are off by ΔE00 %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light the chart evenly, with no glare.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A grey card corrects exposure and white balance, but not a camera&apos;s contrast and saturation. A colour chart does.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The colours are uncalibrated: they depend on the light and the camera as much as on the leaf. Mark a grey card or a colour chart.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The patch &quot;%1&quot; is outside the picture, which is %2 × %3, or is all glare. Outline it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1% of &quot;%2&quot; is glare, and is left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No leaf gives back more light than falls on it. Check the scale of the colours.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No leaf has this colour: the nearest is ΔE00 %1 away. Check the RGB space, the exposure and the white balance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitted chlorophyll against %1 lab values: RMSE %2 µg/cm², with %3% inside their intervals.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cab</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>R meas.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>T meas.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sim.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error in R G B</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These are the first %1 samples. The CSV export has all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean ΔE00</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Median</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>95th pct.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean error R G B</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bias R G B</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ΔE00 is the CIEDE2000 colour difference: about 1 can just be seen, and 5 is plain side by side. Errors are simulated less measured, in linear sRGB under D65. A model is of use only where it beats the mean colour.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The calibrated errors are cross-validated in %1 folds. A calibration carries over poorly to other instruments and crops.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leaf colours, measured and simulated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How the table was read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Validation of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2, outside the range %3 of the other rows. Correct it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is &quot;%2&quot;, which is not a number. Correct it, or empty the cell.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no value near %2 nm. A colour needs 450 to 680 nm, in steps of 30 nm at most.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2, which is outside L*a*b*. Correct it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has only %2 of its three values. Fill in the rest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is &quot;%2&quot;, which is not a colour. Write it like #4a5b36.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row has %1 cells, and the header only %2. Look for a stray separator.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row has no colour.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>line %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2, below the limit of %3. Correct it, or empty the cell.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2, above the limit of %3. If the column is in another unit, such as µmol/m² or g/m², put that in its header.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no unit, and is too high for %2, so it is read as %3. If that is wrong, put the unit in its header.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is read as sRGB (--rgb-space).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is read as linear RGB (--rgb-space).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Numbers such as 1,234 are read with the comma as a decimal mark. If it marks thousands, remove it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row is left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows with no chlorophyll value cannot be simulated: %1 in all, on lines %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no column &quot;%1&quot;. Name it by its header, or by its number from 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sheet &quot;%1&quot; is read (--sheet).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no sheet &quot;%1&quot;. Choose one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No column holds a leaf&apos;s colour. Give each leaf a row, under headers such as reflectance_r, reflectance_g and reflectance_b, or R400 to R700, or say what a column holds (--column).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No row under the header could be used. Add leaves, or correct the rows that are named.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Always the mean colour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibration needs at least %1 different samples with chlorophyll, and there are %2. Measure more leaves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, calibrated (cross-validated)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No leaf has a usable chlorophyll or SPAD value, so there is nothing to simulate. Add a &quot;cab&quot; column, or estimate chlorophyll from the colours with &quot;fit&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the overhead view can be a GeoTIFF. Choose that view, or end the name in .png.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The terrain has no coordinates, so the picture cannot be a GeoTIFF. End the name in .png.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The graphics driver could not draw the scene. Update it, or start Fieldlight with LIBGL_ALWAYS_SOFTWARE=1 to draw without it. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No picture came back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no OpenGL at all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fieldlight needs OpenGL 4.3, and this computer offers %1. Update the graphics driver, or install Mesa&apos;s software renderer (on Debian and Ubuntu, the package libgl1-mesa-dri).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Bookmarks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Bookmark this camera…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+B</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bookmark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Camera %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ground layers…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deficiency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leaf colour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Treatments</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Validation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meshes (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Polygons (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Elevation rasters (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pictures (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Times the window&apos;s frames, or with --engine trace one traced picture, at 1280x720.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the path tracer makes the layer &quot;%1&quot;. Use --engine trace.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It goes with --layer bands. NDVI and NDRE always use the drone&apos;s bands.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The wavelengths of the bands layer, from 400 to 850; or drone (475, 560, 668, 717, 840; the default); or all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Path-traced.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An overcast sky has no sun, so the field is black. Light it from the sky too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sky</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Haze softens the shadows, and cloud removes them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hazy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overcast</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Aerosol optical depth at 550 nm, in place of what the sky gives.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light in the canopy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The paper (Miao et al. 2016) has the sun and reflected sky light alone, with none from other leaves or the soil.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All of it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As in the paper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drawn by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Path tracing follows every bounce of light. It takes most of a minute for a picture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Real time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Path tracing (high quality)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Traced paths for each pixel. Four times as many halve the noise.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Smooth the noise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of a traced picture. Without it, each pixel is the mean of its own paths.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Engine for exports</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a wavelength from %2 to %3 nm. Write the bands like 550,670,800, or as drone or all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only PROSPECT-D has a spectrum. Choose that leaf model (--model prospect-d) for bands, NDVI and NDRE.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ray tracer does not run on this processor. Use the real-time engine.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no light to measure reflectance by. Put the sun above the horizon, and light the scene from sun and sky.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>583 plants on level ground; a whole crop from the same camera; or all of the terrain from afar, and then a flight over it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--cells N -o OUT.tif</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writes a synthetic DEM of any size, for trying out large terrain.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The GeoTIFF to write.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Along each side, each 10 m wide. Default 4097.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leaves the overviews out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It could not be written (%1). Check that the folder can be written to, and that the disk has room.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contours every %1 m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heights × %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slope, °</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Elevation, m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A traced picture has no lens flare, no contours, and not the paper&apos;s lighting. For those, use the real-time engine.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any raster of heights that GDAL reads, or a folder of tiles; repeat it to join tiles. Without one, the field is a synthetic sample.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Land all round</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A coarse regional DEM. Its hills stand on the horizon, and cast their shadows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vertical exaggeration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stretches the ground&apos;s heights, and not the plants.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is the whole planet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For a 2:1 map of the world that has no coordinates. One that has is a globe anyway.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Colour the ground by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Elevation and slope hide the crop.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What grows on it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slope</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contour interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>0 draws none. Every fifth line is heavier.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It or the field&apos;s DEM does not say where it lies, so the two cannot be joined. Use files that both have a coordinate system.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no data within %1 km of the field&apos;s DEM. Choose a regional DEM that surrounds the field.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no data at the field&apos;s DEM, so the land between them is made up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its heights differ from the field&apos;s by about %1 m, so the join slopes. Check the height unit and the datum of both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The raster lies at an angle to north, and is drawn averaged down to %1 × %2 cells. For full detail, reproject it so that north is up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder holds no elevation rasters. Choose one with GeoTIFF, IMG, ASC or HGT tiles.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only tiles that say where they lie, with north up, can be joined. Open this one alone, or merge the tiles in a GIS.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its coordinate system is not that of the first tile. Reproject the tiles to one system.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its heights are scaled otherwise than the first tile&apos;s. Merge the tiles in a GIS.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tiles could not be joined (%1). Merge them in a GIS.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is no longer there, so the ground is drawn coarser. Put it back and open it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part of it cannot be read (%1), so the ground there is drawn coarser. Copy or download it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cells hold %1, which the file does not declare as nodata. They are treated as nodata. Declare it in the file to silence this.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No cell has data that can be read. Check that the file is whole, and covers your field.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Building overviews, once</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The globe has no crop to trace. Draw it with the real-time engine, or open the DEM of a field.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measuring the terrain, once</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An elevation file, or several tiles</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fieldlight::TreatmentsPanel</name>
    <message>
        <source>&amp;Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A copy of the selected one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sliders change the selected treatment. Tick those to compare, and double-click to rename. The first is the control.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured on the plants in view, at a fixed exposure. Cover is their share of the ground in view; use the overhead view for true canopy cover.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cover</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fieldlight::ValidationPanel</name>
    <message>
        <source>%1: mean ΔE00 %L2 (guessing the mean colour: %L3).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Samples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Summary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Columns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open table…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One leaf in each row, with its colour or spectrum.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured leaves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx *.xls *.ods)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cells copied from a spreadsheet, with their headers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pasted cells</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add from photo…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outline leaves on a photograph or scan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Photograph of leaves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pictures (*.jpg *.jpeg *.png *.tif *.tiff *.webp)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Example</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The four maize leaves of Miao et al. 2016.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Empties the panel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibrate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Corrects the model&apos;s colours toward these leaves, in the view too. Click again to remove the correction.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Match this leaf</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sets the sliders to the pigments fitted to the selected sample.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export errors…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each sample&apos;s colours and errors, as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export fits…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each sample&apos;s colours and fitted pigments, as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The summary and every sample, as PDF.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Photographs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Notes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>⚠ Warnings (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open or paste a table of measured leaves, or take colours from a photograph, to see how far the model can be trusted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a sample first.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fieldlight::Viewport</name>
    <message>
        <source>3D view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preparing the field…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fieldlight::ZonesPanel</name>
    <message>
        <source>Draw boundary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw zone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Treatment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values that vary over the field</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Erase</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Erases the selected zone if you drew it, or else what you drew last.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click the corners and press Enter, or drag round the shape. Escape stops.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The boundary comes from a file. Remove that first, to draw your own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zone %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
