<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>fieldlight::BandsDialog</name>
    <message>
        <source>Bands</source>
        <translation>Bandas</translation>
    </message>
    <message>
        <source>Say what each band is. A crop is brightest in the near infrared, and then in the red edge. It is darker in red than in green. Soil is brighter in red than in blue.</source>
        <translation>Indique qué es cada banda. Un cultivo es más brillante en el infrarrojo cercano, y luego en el borde rojo. Es más oscuro en el rojo que en el verde. El suelo es más brillante en el rojo que en el azul.</translation>
    </message>
    <message>
        <source>Band %1</source>
        <translation>Banda %1</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>No se usa</translation>
    </message>
    <message>
        <source>Transparency</source>
        <translation>Transparencia</translation>
    </message>
    <message>
        <source>Two bands are set to the same thing. Set one of them to &quot;Not used&quot;.</source>
        <translation>Dos bandas tienen el mismo valor. Ponga una de ellas en &quot;No se usa&quot;.</translation>
    </message>
</context>
<context>
    <name>fieldlight::BatchExports</name>
    <message>
        <source>&amp;Survey…</source>
        <translation>&amp;Levantamiento…</translation>
    </message>
    <message>
        <source>F&amp;rames for a film…</source>
        <translation>F&amp;otogramas para video…</translation>
    </message>
    <message>
        <source>La&amp;belled pictures…</source>
        <translation>Imágenes &amp;etiquetadas…</translation>
    </message>
    <message>
        <source>&amp;Replace files made with other settings</source>
        <translation>&amp;Reemplazar archivos creados con otros ajustes</translation>
    </message>
    <message>
        <source>Save the survey</source>
        <translation>Guardar el levantamiento</translation>
    </message>
    <message>
        <source>Export numbered frames</source>
        <translation>Exportar fotogramas numerados</translation>
    </message>
    <message>
        <source>&amp;Path</source>
        <translation>&amp;Trayectoria</translation>
    </message>
    <message>
        <source>Once round the view</source>
        <translation>Una vuelta alrededor de la vista</translation>
    </message>
    <message>
        <source>Through the bookmarks</source>
        <translation>Por los marcadores</translation>
    </message>
    <message>
        <source>The mission, from a vehicle&apos;s camera</source>
        <translation>La misión, desde la cámara de un vehículo</translation>
    </message>
    <message>
        <source>The mission, from behind a vehicle</source>
        <translation>La misión, desde atrás de un vehículo</translation>
    </message>
    <message>
        <source>The mission, from above the group</source>
        <translation>La misión, desde arriba del grupo</translation>
    </message>
    <message>
        <source>&amp;Frames</source>
        <translation>&amp;Fotogramas</translation>
    </message>
    <message>
        <source>&amp;Vehicle</source>
        <translation>&amp;Vehículo</translation>
    </message>
    <message>
        <source>Export labelled pictures</source>
        <translation>Exportar imágenes etiquetadas</translation>
    </message>
    <message>
        <source>&amp;Vary</source>
        <translation>&amp;Variar</translation>
    </message>
    <message>
        <source>One on each line: %1</source>
        <translation>Uno por línea: %1</translation>
    </message>
    <message>
        <source>Pictures &amp;at random</source>
        <translation>&amp;Imágenes al azar</translation>
    </message>
    <message>
        <source>None: every combination</source>
        <translation>Ninguna: todas las combinaciones</translation>
    </message>
    <message>
        <source>&amp;Camera</source>
        <translation>Cá&amp;mara</translation>
    </message>
    <message>
        <source>Your own view</source>
        <translation>Su propia vista</translation>
    </message>
    <message>
        <source>A drone&apos;s</source>
        <translation>La de un dron</translation>
    </message>
    <message>
        <source>A rover&apos;s</source>
        <translation>La de un robot</translation>
    </message>
    <message>
        <source>Carries out the mission under My field &gt; Scouting. The folder gets its geotagged pictures, a mosaic, each zone&apos;s colour, and the severity from which each deficiency can be seen. A picture takes a second or two.</source>
        <translation>Realiza la misión de Mi campo &gt; Monitoreo. La carpeta recibe sus imágenes georreferenciadas, un mosaico, el color de cada zona y la severidad a partir de la cual se ve cada deficiencia. Cada imagen tarda uno o dos segundos.</translation>
    </message>
</context>
<context>
    <name>fieldlight::ColumnsView</name>
    <message>
        <source>RGB: 0–1 is linear, 0–255 is sRGB</source>
        <translation>RGB: 0–1 es lineal, 0–255 es sRGB</translation>
    </message>
    <message>
        <source>RGB is linear</source>
        <translation>RGB es lineal</translation>
    </message>
    <message>
        <source>RGB is sRGB</source>
        <translation>RGB es sRGB</translation>
    </message>
    <message>
        <source>RGB space</source>
        <translation>Espacio RGB</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Hoja de cálculo</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Columna</translation>
    </message>
    <message>
        <source>Change to</source>
        <translation>Cambiar a</translation>
    </message>
    <message>
        <source>The first sheet with colours</source>
        <translation>La primera con colores</translation>
    </message>
    <message>
        <source>As its header says</source>
        <translation>Según su encabezado</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Columnas</translation>
    </message>
</context>
<context>
    <name>fieldlight::CompareWorkspace</name>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Set treatments side by side</source>
        <translation>Ponga tratamientos lado a lado</translation>
    </message>
    <message>
        <source>Colour and cover</source>
        <translation>Color y cobertura</translation>
    </message>
    <message>
        <source>Treatments</source>
        <translation>Tratamientos</translation>
    </message>
    <message>
        <source>Export figure…</source>
        <translation>Exportar figura…</translation>
    </message>
    <message>
        <source>Export slide…</source>
        <translation>Exportar diapositiva…</translation>
    </message>
</context>
<context>
    <name>fieldlight::Control</name>
    <message>
        <source>Tick to set this by hand.</source>
        <translation>Marque para fijarlo manualmente.</translation>
    </message>
    <message>
        <source>typical %1–%2</source>
        <translation>típico %1–%2</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automático</translation>
    </message>
    <message>
        <source>Do without this file.</source>
        <translation>Prescindir de este archivo.</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>Quitar %1</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
    <message>
        <source>Reset %1</source>
        <translation>Restablecer %1</translation>
    </message>
    <message>
        <source>0 none, 1 severe</source>
        <translation>0 nada, 1 grave</translation>
    </message>
</context>
<context>
    <name>fieldlight::CursorReadout</name>
    <message>
        <source>Ground under the cursor</source>
        <translation>Terreno bajo el cursor</translation>
    </message>
    <message>
        <source>%1° S</source>
        <translation>%1° S</translation>
    </message>
    <message>
        <source>%1° N</source>
        <translation>%1° N</translation>
    </message>
    <message>
        <source>%1° W</source>
        <translation>%1° O</translation>
    </message>
    <message>
        <source>%1° E</source>
        <translation>%1° E</translation>
    </message>
    <message>
        <source>x %1  y %2</source>
        <translation>x %1  y %2</translation>
    </message>
    <message>
        <source>Elevation %1 m</source>
        <translation>Elevación %1 m</translation>
    </message>
    <message>
        <source>No elevation data</source>
        <translation>Sin datos de elevación</translation>
    </message>
    <message>
        <source>Elevation %1 ft</source>
        <translation>Elevación %1 ft</translation>
    </message>
</context>
<context>
    <name>fieldlight::CurveEditor</name>
    <message>
        <source>Drag a point. Double-click to add one, and right-click to remove one.</source>
        <translation>Arrastre un punto. Haga doble clic para agregar uno y clic derecho para quitarlo.</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Curva</translation>
    </message>
</context>
<context>
    <name>fieldlight::DeficiencyControl</name>
    <message>
        <source>Combine several</source>
        <translation>Combinar varias</translation>
    </message>
    <message>
        <source>Healthy</source>
        <translation>Sana</translation>
    </message>
    <message>
        <source>Shows every deficiency&apos;s slider. A crop can be short of several things at once.</source>
        <translation>Muestra el deslizador de cada deficiencia. A un cultivo pueden faltarle varias cosas a la vez.</translation>
    </message>
    <message>
        <source>Its severity is an illustrative scale.</source>
        <translation>Su severidad es una escala ilustrativa.</translation>
    </message>
</context>
<context>
    <name>fieldlight::DriversEditor</name>
    <message>
        <source>Parameter to set</source>
        <translation>Parámetro por definir</translation>
    </message>
    <message>
        <source>Sets: %1</source>
        <translation>Define: %1</translation>
    </message>
    <message>
        <source>The curve&apos;s points, as source:parameter. Empty it for a curve that suits the values.</source>
        <translation>Los puntos de la curva, como origen:parámetro. Déjelo vacío para obtener una curva adecuada a los valores.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Agregar</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>The zones&apos; &quot;%1&quot;</source>
        <translation>&quot;%1&quot; de las zonas</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>Pendiente</translation>
    </message>
    <message>
        <source>Elevation</source>
        <translation>Elevación</translation>
    </message>
    <message>
        <source>A raster or GPS points…</source>
        <translation>Un ráster o puntos GPS…</translation>
    </message>
    <message>
        <source>Values over the field</source>
        <translation>Valores en el campo</translation>
    </message>
    <message>
        <source>At most %1 things can drive the leaves. Remove one.</source>
        <translation>Como máximo %1 variables pueden controlar las hojas. Quite una.</translation>
    </message>
    <message>
        <source>Wetness index</source>
        <translation>Índice de humedad</translation>
    </message>
    <message>
        <source>Values that vary over the field</source>
        <translation>Valores que varían en el campo</translation>
    </message>
    <message>
        <source>The curve&apos;s points</source>
        <translation>Puntos de la curva</translation>
    </message>
</context>
<context>
    <name>fieldlight::ExploreWorkspace</name>
    <message>
        <source>Explore</source>
        <translation>Explorar</translation>
    </message>
    <message>
        <source>See what a deficiency looks like</source>
        <translation>Vea cómo es una deficiencia</translation>
    </message>
    <message>
        <source>Leaf colour</source>
        <translation>Color foliar</translation>
    </message>
    <message>
        <source>Deficiency</source>
        <translation>Deficiencia</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Más ajustes</translation>
    </message>
</context>
<context>
    <name>fieldlight::ExportDialog</name>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>What to export</source>
        <translation>Qué exportar</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Imagen</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Figura</translation>
    </message>
    <message>
        <source>Plate</source>
        <translation>Lámina</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Mapa</translation>
    </message>
    <message>
        <source>File &amp;name</source>
        <translation>&amp;Nombre</translation>
    </message>
    <message>
        <source>&amp;Browse…</source>
        <translation>&amp;Buscar…</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportar</translation>
    </message>
    <message>
        <source>To the &amp;clipboard</source>
        <translation>Al &amp;portapapeles</translation>
    </message>
    <message>
        <source>Copy the co&amp;mmand</source>
        <translation>Copiar el co&amp;mando</translation>
    </message>
    <message>
        <source>A line for a terminal or a script, which makes the same file.</source>
        <translation>Una línea para una terminal o un script, que crea el mismo archivo.</translation>
    </message>
    <message>
        <source>In %1</source>
        <translation>En %1</translation>
    </message>
    <message>
        <source>The preview is not path-traced.</source>
        <translation>La vista previa no usa trazado de rayos.</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Export as</source>
        <translation>Exportar como</translation>
    </message>
    <message>
        <source>The command is on the clipboard.</source>
        <translation>El comando está en el portapapeles.</translation>
    </message>
    <message>
        <source>It needs the scene, which is now saved as %1.</source>
        <translation>Necesita la escena, que se ha guardado como %1.</translation>
    </message>
    <message>
        <source>Single plants, in place of the present view</source>
        <translation>Plantas sueltas, y no la vista actual</translation>
    </message>
    <message>
        <source>Slide</source>
        <translation>Diapositiva</translation>
    </message>
    <message>
        <source>As in the preview</source>
        <translation>Como en la vista previa</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>&amp;Título</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>Im&amp;primir…</translation>
    </message>
</context>
<context>
    <name>fieldlight::ExportPreview</name>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>Drawing the preview…</source>
        <translation>Dibujando la vista previa…</translation>
    </message>
</context>
<context>
    <name>fieldlight::ExportSize</name>
    <message>
        <source>&amp;Size</source>
        <translation>&amp;Tamaño</translation>
    </message>
    <message>
        <source>&amp;Width</source>
        <translation>A&amp;ncho</translation>
    </message>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
    <message>
        <source>&amp;Height</source>
        <translation>A&amp;lto</translation>
    </message>
    <message>
        <source>&amp;Resolution</source>
        <translation>&amp;Resolución</translation>
    </message>
    <message>
        <source>As in the window</source>
        <translation>Como en la ventana</translation>
    </message>
    <message>
        <source>Journal column</source>
        <translation>Columna de revista</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Página</translation>
    </message>
    <message>
        <source>Slide</source>
        <translation>Diapositiva</translation>
    </message>
    <message>
        <source>Another size</source>
        <translation>Otro tamaño</translation>
    </message>
</context>
<context>
    <name>fieldlight::Exporter</name>
    <message>
        <source>&amp;High-quality render</source>
        <translation>Render de alta cal&amp;idad</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation>Ctrl+R</translation>
    </message>
    <message>
        <source>&amp;Copy picture</source>
        <translation>Copiar i&amp;magen</translation>
    </message>
    <message>
        <source>Ctrl+Shift+C</source>
        <translation>Ctrl+Shift+C</translation>
    </message>
    <message>
        <source>&amp;Picture…</source>
        <translation>&amp;Imagen…</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>&amp;Figure…</source>
        <translation>&amp;Figura…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+E</source>
        <translation>Ctrl+Shift+E</translation>
    </message>
    <message>
        <source>Export figure</source>
        <translation>Exportar figura</translation>
    </message>
    <message>
        <source>&amp;GeoTIFF…</source>
        <translation>&amp;GeoTIFF…</translation>
    </message>
    <message>
        <source>Bands or N&amp;DVI…</source>
        <translation>Bandas o N&amp;DVI…</translation>
    </message>
    <message>
        <source>The picture is on the clipboard.</source>
        <translation>La imagen está en el portapapeles.</translation>
    </message>
    <message>
        <source>Save the render</source>
        <translation>Guardar el render</translation>
    </message>
    <message>
        <source>Export bands or an index</source>
        <translation>Exportar bandas o un índice</translation>
    </message>
    <message>
        <source>Reflectance in bands</source>
        <translation>Reflectancia por bandas</translation>
    </message>
    <message>
        <source>NDVI</source>
        <translation>NDVI</translation>
    </message>
    <message>
        <source>NDRE</source>
        <translation>NDRE</translation>
    </message>
    <message>
        <source>From 400 to 850 nm, separated by commas. These five are a drone&apos;s usual ones.</source>
        <translation>De 400 a 850 nm, separadas por comas. Estas cinco son las habituales de un dron.</translation>
    </message>
    <message>
        <source>&amp;Values</source>
        <translation>&amp;Valores</translation>
    </message>
    <message>
        <source>&amp;Bands, nm</source>
        <translation>&amp;Bandas, nm</translation>
    </message>
    <message>
        <source>Export the overhead view</source>
        <translation>Exportar la vista cenital</translation>
    </message>
    <message>
        <source>&amp;Which one is it?</source>
        <translation>¿Qué de&amp;ficiencia es?</translation>
    </message>
    <message>
        <source>Ctrl+I</source>
        <translation>Ctrl+I</translation>
    </message>
    <message>
        <source>Shows a deficiency beside its look-alikes, with the signs that tell them apart.</source>
        <translation>Muestra una deficiencia junto a las que se le parecen, con las señales que las distinguen.</translation>
    </message>
    <message>
        <source>M&amp;ap as PDF…</source>
        <translation>M&amp;apa en PDF…</translation>
    </message>
    <message>
        <source>Ctrl+M</source>
        <translation>Ctrl+M</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Plat&amp;e…</source>
        <translation>Lámi&amp;na…</translation>
    </message>
    <message>
        <source>&amp;Slide…</source>
        <translation>&amp;Diapositiva…</translation>
    </message>
    <message>
        <source>Slide…</source>
        <translation>Diapositiva…</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Mapa</translation>
    </message>
    <message>
        <source>The map has gone to the printer.</source>
        <translation>El mapa se ha enviado a la impresora.</translation>
    </message>
</context>
<context>
    <name>fieldlight::FieldWorkspace</name>
    <message>
        <source>My field</source>
        <translation>Mi campo</translation>
    </message>
    <message>
        <source>Put the crop on your own terrain</source>
        <translation>Ponga el cultivo en su terreno</translation>
    </message>
    <message>
        <source>Drop a DEM, a boundary and zones anywhere on the window, or choose them here.</source>
        <translation>Suelte un MDE, un límite y zonas en cualquier parte de la ventana, o elíjalos aquí.</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>Zonas</translation>
    </message>
    <message>
        <source>Values that vary over the field</source>
        <translation>Valores que varían en el campo</translation>
    </message>
    <message>
        <source>Ground layers…</source>
        <translation>Capas del terreno…</translation>
    </message>
    <message>
        <source>Scouting</source>
        <translation>Monitoreo</translation>
    </message>
    <message>
        <source>Export map…</source>
        <translation>Exportar mapa…</translation>
    </message>
    <message>
        <source>Roadside picture…</source>
        <translation>Desde el camino…</translation>
    </message>
</context>
<context>
    <name>fieldlight::FigureOptions</name>
    <message>
        <source>The ticked treatments</source>
        <translation>Los tratamientos marcados</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nada</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Preajuste</translation>
    </message>
    <message>
        <source>Treatment</source>
        <translation>Tratamiento</translation>
    </message>
    <message>
        <source>Values, separated by commas</source>
        <translation>Valores, separados por comas</translation>
    </message>
    <message>
        <source>More…</source>
        <translation>Más…</translation>
    </message>
    <message>
        <source>Healthy</source>
        <translation>Sana</translation>
    </message>
    <message>
        <source>Deficiency</source>
        <translation>Deficiencia</translation>
    </message>
    <message>
        <source>Compa&amp;re</source>
        <translation>Compa&amp;rar</translation>
    </message>
    <message>
        <source>Tick the deficiencies to show.</source>
        <translation>Marque las deficiencias que quiera mostrar.</translation>
    </message>
    <message>
        <source>&amp;Also vary</source>
        <translation>&amp;Variar además</translation>
    </message>
</context>
<context>
    <name>fieldlight::FileOpener</name>
    <message>
        <source>Opened the scene in %1.</source>
        <translation>Se abrió la escena de %1.</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Leyendo</translation>
    </message>
    <message>
        <source>Change these under Explore &gt; More settings.</source>
        <translation>Cámbielos en Explorar &gt; Más ajustes.</translation>
    </message>
</context>
<context>
    <name>fieldlight::GroundLayersDialog</name>
    <message>
        <source>Ground layers</source>
        <translation>Capas del terreno</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>Patrón</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Color</translation>
    </message>
    <message>
        <source>Above, m</source>
        <translation>Sobre, m</translation>
    </message>
    <message>
        <source>Below, m</source>
        <translation>Bajo, m</translation>
    </message>
    <message>
        <source>Steeper than, °</source>
        <translation>Pend. mín., °</translation>
    </message>
    <message>
        <source>Gentler than, °</source>
        <translation>Pend. máx., °</translation>
    </message>
    <message>
        <source>Picture size, m</source>
        <translation>Tam. imagen, m</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Agregar</translation>
    </message>
    <message>
        <source>There can be at most %1 ground layers. Remove one.</source>
        <translation>Puede haber como máximo %1 capas del terreno. Quite una.</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Quitar</translation>
    </message>
    <message>
        <source>Move &amp;up</source>
        <translation>&amp;Subir</translation>
    </message>
    <message>
        <source>&amp;Default layers</source>
        <translation>Capas &amp;predeterminadas</translation>
    </message>
    <message>
        <source>The first layer lies everywhere. Each of the others covers those above it, where its rule holds.</source>
        <translation>La primera capa cubre todo. Cada una de las demás tapa a las anteriores de la lista donde se cumple su regla.</translation>
    </message>
    <message>
        <source>Grass</source>
        <translation>Pasto</translation>
    </message>
    <message>
        <source>Soil</source>
        <translation>Suelo</translation>
    </message>
    <message>
        <source>Rock</source>
        <translation>Roca</translation>
    </message>
    <message>
        <source>Smooth</source>
        <translation>Liso</translation>
    </message>
    <message>
        <source>Own picture…</source>
        <translation>Imagen propia…</translation>
    </message>
    <message>
        <source>Ground texture</source>
        <translation>Textura del terreno</translation>
    </message>
    <message>
        <source>any</source>
        <translation>sin límite</translation>
    </message>
</context>
<context>
    <name>fieldlight::GuideDialog</name>
    <message>
        <source>Which one is it?</source>
        <translation>¿Cuál es?</translation>
    </message>
    <message>
        <source>&amp;Export page…</source>
        <translation>&amp;Exportar página…</translation>
    </message>
    <message>
        <source>&amp;I suspect</source>
        <translation>&amp;Sospecho de</translation>
    </message>
    <message>
        <source>Drawing…</source>
        <translation>Dibujando…</translation>
    </message>
</context>
<context>
    <name>fieldlight::Jobs</name>
    <message>
        <source>Working…</source>
        <translation>Procesando…</translation>
    </message>
    <message>
        <source>Cancelling…</source>
        <translation>Cancelando…</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Cancelado</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Se guardó %1</translation>
    </message>
</context>
<context>
    <name>fieldlight::MainWindow</name>
    <message>
        <source>Toolbar</source>
        <translation>Barra de herramientas</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>Open &amp;terrain…</source>
        <translation>Abrir &amp;terreno…</translation>
    </message>
    <message>
        <source>Ctrl+T</source>
        <translation>Ctrl+T</translation>
    </message>
    <message>
        <source>Open p&amp;lant…</source>
        <translation>Abrir &amp;planta…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+O</source>
        <translation>Ctrl+Shift+O</translation>
    </message>
    <message>
        <source>Open the land all ro&amp;und…</source>
        <translation>Abrir terreno circ&amp;undante…</translation>
    </message>
    <message>
        <source>Open canop&amp;y…</source>
        <translation>Abrir &amp;dosel…</translation>
    </message>
    <message>
        <source>Open &amp;boundary…</source>
        <translation>Abrir &amp;límite…</translation>
    </message>
    <message>
        <source>Open &amp;zones…</source>
        <translation>Abrir &amp;zonas…</translation>
    </message>
    <message>
        <source>Loa&amp;d leaf textures…</source>
        <translation>Cargar te&amp;xturas de hoja…</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportar</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>Ctrl+Shift+Z</source>
        <translation>Ctrl+Shift+Z</translation>
    </message>
    <message>
        <source>Ctrl+Y</source>
        <translation>Ctrl+Y</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Walk</source>
        <translation>&amp;Caminar</translation>
    </message>
    <message>
        <source>Wire&amp;frame</source>
        <translation>Malla de &amp;alambre</translation>
    </message>
    <message>
        <source>Ctrl+%1</source>
        <translation>Ctrl+%1</translation>
    </message>
    <message>
        <source>Ctrl+G</source>
        <translation>Ctrl+G</translation>
    </message>
    <message>
        <source>Walk at eye height with W, A, S and D or the arrow keys. Drag to look around.</source>
        <translation>Camine a la altura de los ojos con W, A, S y D o las flechas. Arrastre para mirar alrededor.</translation>
    </message>
    <message>
        <source>Ctrl+F</source>
        <translation>Ctrl+F</translation>
    </message>
    <message>
        <source>%1[*] – Fieldlight</source>
        <translation>%1[*] – Fieldlight</translation>
    </message>
    <message>
        <source>Sample field (synthetic)</source>
        <translation>Campo de ejemplo (sintético)</translation>
    </message>
    <message>
        <source>Open t&amp;issue report…</source>
        <translation>A&amp;brir análisis foliar…</translation>
    </message>
    <message>
        <source>U&amp;S units</source>
        <translation>&amp;Unidades de EE. UU.</translation>
    </message>
    <message>
        <source>Open any &amp;file…</source>
        <translation>Abrir cualquier archi&amp;vo…</translation>
    </message>
    <message>
        <source>Ctrl+D</source>
        <translation>Ctrl+D</translation>
    </message>
    <message>
        <source>Open files</source>
        <translation>Abrir archivos</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Abrir…</translation>
    </message>
    <message>
        <source>Terrain, a boundary, zones, leaves, a photograph or a report: each goes where it belongs.</source>
        <translation>Terreno, límite, zonas, hojas, una fotografía o un informe: cada uno va a su lugar.</translation>
    </message>
    <message>
        <source>Open other fi&amp;les</source>
        <translation>Abrir &amp;otros archivos</translation>
    </message>
    <message>
        <source>M&amp;ore</source>
        <translation>&amp;Más</translation>
    </message>
</context>
<context>
    <name>fieldlight::ManualWindow</name>
    <message>
        <source>Manual</source>
        <translation>Manual</translation>
    </message>
    <message>
        <source>Search, in English</source>
        <translation>Buscar, en inglés</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Páginas</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>No se encontró nada.</translation>
    </message>
</context>
<context>
    <name>fieldlight::MeasureWorkspace</name>
    <message>
        <source>Measure</source>
        <translation>Medir</translation>
    </message>
    <message>
        <source>Check the model against your data</source>
        <translation>Contraste el modelo con sus datos</translation>
    </message>
    <message>
        <source>What you have measured</source>
        <translation>Lo que ha medido</translation>
    </message>
    <message>
        <source>Leaves</source>
        <translation>Hojas</translation>
    </message>
    <message>
        <source>Tissue</source>
        <translation>Tejido</translation>
    </message>
    <message>
        <source>Drone</source>
        <translation>Dron</translation>
    </message>
    <message>
        <source>Measured leaves</source>
        <translation>Hojas medidas</translation>
    </message>
    <message>
        <source>More columns</source>
        <translation>Más columnas</translation>
    </message>
    <message>
        <source>Turns the table to the columns that do not fit, and then back to the first.</source>
        <translation>Pasa a las columnas que no caben, y luego vuelve a las primeras.</translation>
    </message>
</context>
<context>
    <name>fieldlight::MessageBar</name>
    <message>
        <source>Dismiss</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
</context>
<context>
    <name>fieldlight::ModelExports</name>
    <message>
        <source>Terrain as a &amp;mesh…</source>
        <translation>Terreno como &amp;malla…</translation>
    </message>
    <message>
        <source>Terrain as &amp;tiles for Cesium…</source>
        <translation>Terreno como &amp;teselas para Cesium…</translation>
    </message>
    <message>
        <source>Pla&amp;nts as a 3D model…</source>
        <translation>&amp;Plantas como modelo 3D…</translation>
    </message>
    <message>
        <source>&amp;Leaf textures…</source>
        <translation>Texturas de &amp;hoja…</translation>
    </message>
    <message>
        <source>Export the terrain as a mesh</source>
        <translation>Exportar el terreno como malla</translation>
    </message>
    <message>
        <source>One surface of triangles, for Blender, CloudCompare and other 3D programs. A larger error gives fewer triangles.</source>
        <translation>Una superficie de triángulos, para Blender, CloudCompare y otros programas 3D. Un error mayor da menos triángulos.</translation>
    </message>
    <message>
        <source>Largest &amp;error</source>
        <translation>&amp;Error máximo</translation>
    </message>
    <message>
        <source>m</source>
        <translation>m</translation>
    </message>
    <message>
        <source>Keep the &amp;map coordinates (PLY and OBJ)</source>
        <translation>Conservar las coordenadas del &amp;mapa (PLY y OBJ)</translation>
    </message>
    <message>
        <source>%L1 triangles</source>
        <translation>%L1 triángulos</translation>
    </message>
    <message>
        <source>Export the terrain as tiles</source>
        <translation>Exportar el terreno como teselas</translation>
    </message>
    <message>
        <source>A folder of quantized-mesh tiles for a web globe. If you cancel, export to the same folder again to go on from there.</source>
        <translation>Una carpeta de teselas quantized-mesh para un globo web. Si cancela, vuelva a exportar a la misma carpeta para continuar desde ahí.</translation>
    </message>
    <message>
        <source>&amp;Method</source>
        <translation>&amp;Método</translation>
    </message>
    <message>
        <source>Greedy insertion (fewest triangles)</source>
        <translation>Inserción voraz (menos triángulos)</translation>
    </message>
    <message>
        <source>Edge collapse</source>
        <translation>Colapso de aristas</translation>
    </message>
    <message>
        <source>Points on a grid</source>
        <translation>Puntos en cuadrícula</translation>
    </message>
    <message>
        <source>Points at random</source>
        <translation>Puntos al azar</translation>
    </message>
    <message>
        <source>Points by hierarchy</source>
        <translation>Puntos por jerarquía</translation>
    </message>
    <message>
        <source>Points by WLOP (slow)</source>
        <translation>Puntos por WLOP (lento)</translation>
    </message>
    <message>
        <source>&amp;Coordinate system</source>
        <translation>&amp;Sistema de coordenadas</translation>
    </message>
    <message>
        <source>&amp;Longitude and latitude of its middle</source>
        <translation>&amp;Longitud y latitud de su centro</translation>
    </message>
    <message>
        <source>The heights are above &amp;sea level</source>
        <translation>Las alturas son sobre el &amp;nivel del mar</translation>
    </message>
    <message>
        <source>Most DEMs&apos; are. Untick this for heights above the ellipsoid, as from a drone&apos;s GPS.</source>
        <translation>Así es en la mayoría de los MDE. Desmárquelo si son alturas elipsoidales, como las del GPS de un dron.</translation>
    </message>
    <message>
        <source>&amp;Replace tiles made with other settings</source>
        <translation>&amp;Reemplazar teselas creadas con otros ajustes</translation>
    </message>
    <message>
        <source>zooms 0 to %1</source>
        <translation>zooms 0 a %1</translation>
    </message>
    <message>
        <source>Export plants</source>
        <translation>Exportar plantas</translation>
    </message>
    <message>
        <source>A GLB file with the leaf colours baked in. A plot lies about the middle of the view.</source>
        <translation>Un archivo GLB con los colores de las hojas incorporados. La parcela se ubica en torno al centro de la vista.</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportar</translation>
    </message>
    <message>
        <source>One plant</source>
        <translation>Una planta</translation>
    </message>
    <message>
        <source>A plot</source>
        <translation>Una parcela</translation>
    </message>
    <message>
        <source>&amp;Side of the plot</source>
        <translation>&amp;Lado de la parcela</translation>
    </message>
    <message>
        <source>Folder for the leaf textures</source>
        <translation>Carpeta para las texturas de hoja</translation>
    </message>
    <message>
        <source>edit the four pictures, then choose File &gt; Load leaf textures</source>
        <translation>edite las cuatro imágenes y luego elija Archivo &gt; Cargar texturas de hoja</translation>
    </message>
    <message>
        <source>Edge collapse by Lindstrom and Turk (slow)</source>
        <translation>Colapso de aristas de Lindstrom y Turk (lento)</translation>
    </message>
</context>
<context>
    <name>fieldlight::PhotoCanvas</name>
    <message>
        <source>Photograph</source>
        <translation>Fotografía</translation>
    </message>
</context>
<context>
    <name>fieldlight::PhotoDialog</name>
    <message>
        <source>Photographs of leaves</source>
        <translation>Fotografías de hojas</translation>
    </message>
    <message>
        <source>Measure the leaves</source>
        <translation>Medir las hojas</translation>
    </message>
    <message>
        <source>Match a blade</source>
        <translation>Comparar una lámina</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Photograph</source>
        <translation>Fotografía</translation>
    </message>
    <message>
        <source>Bits: </source>
        <translation>Bits: </translation>
    </message>
    <message>
        <source>The picture uses a small part of its 16-bit range. How many bits does the camera record?</source>
        <translation>La imagen usa una pequeña parte de sus 16 bits. ¿Cuántos bits registra la cámara?</translation>
    </message>
    <message>
        <source>%1 of %2: %3, leaves: %4</source>
        <translation>%1 de %2: %3, hojas: %4</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Procesando…</translation>
    </message>
</context>
<context>
    <name>fieldlight::PhotoLeavesPage</name>
    <message>
        <source>On &amp;white paper</source>
        <translation>Sobre &amp;papel blanco</translation>
    </message>
    <message>
        <source>Lit from &amp;behind (transmittance)</source>
        <translation>A contra&amp;luz (transmitancia)</translation>
    </message>
    <message>
        <source>Show a &amp;map of chlorophyll</source>
        <translation>Ver un &amp;mapa de clorofila</translation>
    </message>
    <message>
        <source>Leaves</source>
        <translation>Hojas</translation>
    </message>
    <message>
        <source>Leaf</source>
        <translation>Hoja</translation>
    </message>
    <message>
        <source>Cab, µg/cm²</source>
        <translation>Cab, µg/cm²</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Verde</translation>
    </message>
    <message>
        <source>Yellow</source>
        <translation>Amarillo</translation>
    </message>
    <message>
        <source>Dead</source>
        <translation>Muerto</translation>
    </message>
    <message>
        <source>Lab Cab</source>
        <translation>Cab lab.</translation>
    </message>
    <message>
        <source>Type the laboratory&apos;s chlorophyll here, in µg/cm², or open meter readings.</source>
        <translation>Escriba aquí la clorofila del laboratorio, en µg/cm², o abra lecturas del medidor.</translation>
    </message>
    <message>
        <source>C&amp;lick adds or removes a leaf</source>
        <translation>Un cl&amp;ic agrega o quita una hoja</translation>
    </message>
    <message>
        <source>&amp;Outline a leaf</source>
        <translation>C&amp;ontornear una hoja</translation>
    </message>
    <message>
        <source>Drag round it, or click its corners and press Enter. That replaces a leaf that was found there.</source>
        <translation>Arrastre a su alrededor, o haga clic en sus esquinas y pulse Intro. Así se reemplaza una hoja encontrada allí.</translation>
    </message>
    <message>
        <source>Outline a &amp;grey card</source>
        <translation>Marcar una &amp;tarjeta gris</translation>
    </message>
    <message>
        <source>Mark a colour &amp;chart</source>
        <translation>Marcar una &amp;carta de color</translation>
    </message>
    <message>
        <source>Click the centres of the four corner patches of a 24-patch ColorChecker.</source>
        <translation>Haga clic en el centro de los cuatro parches de las esquinas de un ColorChecker de 24 parches.</translation>
    </message>
    <message>
        <source>The paper stands for a grey card, in each picture that has no card or chart.</source>
        <translation>El papel hace de tarjeta gris en cada imagen que no tenga tarjeta ni carta.</translation>
    </message>
    <message>
        <source>Mark the bare light box as a grey card that reflects 100%.</source>
        <translation>Marque la caja de luz descubierta como una tarjeta gris que refleja el 100%.</translation>
    </message>
    <message>
        <source>The grey card reflects </source>
        <translation>La tarjeta gris refleja </translation>
    </message>
    <message>
        <source>&amp;Save table…</source>
        <translation>&amp;Guardar tabla…</translation>
    </message>
    <message>
        <source>Table of leaves</source>
        <translation>Tabla de hojas</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>Archivos %1 (*.%2)</translation>
    </message>
    <message>
        <source>&amp;Add samples</source>
        <translation>&amp;Agregar muestras</translation>
    </message>
    <message>
        <source>Keeps these leaves in the scene, to validate and calibrate with.</source>
        <translation>Guarda estas hojas en la escena, para validar y calibrar con ellas.</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Más</translation>
    </message>
    <message>
        <source>Open meter readings…</source>
        <translation>Abrir lecturas del medidor…</translation>
    </message>
    <message>
        <source>Meter readings, by the pictures&apos; names</source>
        <translation>Lecturas del medidor, por nombre de imagen</translation>
    </message>
    <message>
        <source>Save the map…</source>
        <translation>Guardar el mapa…</translation>
    </message>
    <message>
        <source>Map of chlorophyll</source>
        <translation>Mapa de clorofila</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a chlorophyll content. Type a number from 0 to 150 µg/cm².</source>
        <translation>&quot;%1&quot; no es un contenido de clorofila. Escriba un número de 0 a 150 µg/cm².</translation>
    </message>
</context>
<context>
    <name>fieldlight::PhotoMatchPage</name>
    <message>
        <source>Your blade and its matches</source>
        <translation>Su lámina y las más parecidas</translation>
    </message>
    <message>
        <source>Your note, for the reply</source>
        <translation>Su nota, para la respuesta</translation>
    </message>
    <message>
        <source>An &amp;old, lower leaf</source>
        <translation>Hoja &amp;vieja, inferior</translation>
    </message>
    <message>
        <source>A &amp;young, upper leaf</source>
        <translation>Hoja &amp;joven, superior</translation>
    </message>
    <message>
        <source>Which part?</source>
        <translation>¿Qué parte?</translation>
    </message>
    <message>
        <source>The whole blade</source>
        <translation>Toda la lámina</translation>
    </message>
    <message>
        <source>Its base</source>
        <translation>Su base</translation>
    </message>
    <message>
        <source>Its middle</source>
        <translation>Su centro</translation>
    </message>
    <message>
        <source>Its tip</source>
        <translation>Su punta</translation>
    </message>
    <message>
        <source>Put on the &amp;sliders</source>
        <translation>A los &amp;controles</translation>
    </message>
    <message>
        <source>Sets the sliders to the best match.</source>
        <translation>Ajusta los controles a la más parecida.</translation>
    </message>
    <message>
        <source>Put on the &amp;plant</source>
        <translation>A la &amp;planta</translation>
    </message>
    <message>
        <source>Gives every blade of the plant this blade&apos;s own pigments.</source>
        <translation>Da a cada lámina de la planta los pigmentos de esta lámina.</translation>
    </message>
    <message>
        <source>&amp;Export reply…</source>
        <translation>&amp;Exportar respuesta…</translation>
    </message>
    <message>
        <source>One picture for a phone. It has no location or other metadata.</source>
        <translation>Una imagen para el teléfono. No lleva ubicación ni otros metadatos.</translation>
    </message>
    <message>
        <source>Reply</source>
        <translation>Respuesta</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Procesando…</translation>
    </message>
    <message>
        <source>Drag along the blade&apos;s midrib, from its base to its tip.</source>
        <translation>Arrastre a lo largo de la nervadura central, de la base a la punta.</translation>
    </message>
</context>
<context>
    <name>fieldlight::PhotoSession</name>
    <message>
        <source>Nothing stands out there. Outline the leaf by hand.</source>
        <translation>Allí no se distingue nada. Contornee la hoja a mano.</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>Se guardó %1.</translation>
    </message>
</context>
<context>
    <name>fieldlight::PlotComparison</name>
    <message>
        <source>Measured</source>
        <translation>Medido</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simulado</translation>
    </message>
    <message>
        <source>Its plant</source>
        <translation>Su planta</translation>
    </message>
    <message>
        <source>Click a plot on the map or in the table.</source>
        <translation>Haga clic en una parcela del mapa o de la tabla.</translation>
    </message>
    <message>
        <source>Plot %1: nitrogen severity %2</source>
        <translation>Parcela %1: severidad de nitrógeno %2</translation>
    </message>
    <message>
        <source>Plot %1: %2</source>
        <translation>Parcela %1: %2</translation>
    </message>
    <message>
        <source>From flight to flight</source>
        <translation>De un vuelo a otro</translation>
    </message>
</context>
<context>
    <name>fieldlight::PlotsModel</name>
    <message>
        <source>Plot</source>
        <translation>Parcela</translation>
    </message>
    <message>
        <source>Treatment</source>
        <translation>Tratamiento</translation>
    </message>
    <message>
        <source>Severity (90%)</source>
        <translation>Severidad (90%)</translation>
    </message>
    <message>
        <source>Sufficiency</source>
        <translation>Suficiencia</translation>
    </message>
</context>
<context>
    <name>fieldlight::PlotsPanel</name>
    <message>
        <source>Plots</source>
        <translation>Parcelas</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>Ejemplo</translation>
    </message>
    <message>
        <source>Files…</source>
        <translation>Archivos…</translation>
    </message>
    <message>
        <source>Use as zones</source>
        <translation>Usar como zonas</translation>
    </message>
    <message>
        <source>Grows each plot at its severity, in place of the map.</source>
        <translation>Cultiva cada parcela con su severidad, en lugar del mapa.</translation>
    </message>
    <message>
        <source>Table…</source>
        <translation>Tabla…</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>PDF report…</source>
        <translation>Informe PDF…</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Drop a drone map and its plots&apos; outlines on the window, or a table of band means.</source>
        <translation>Suelte en la ventana un mapa de dron y los contornos de sus parcelas, o una tabla de medias por banda.</translation>
    </message>
    <message>
        <source>Drop the plots&apos; outlines on the window, or give a trial&apos;s corners under Files.</source>
        <translation>Suelte en la ventana los contornos de las parcelas, o indique las esquinas del ensayo en Archivos.</translation>
    </message>
    <message>
        <source>The greenest</source>
        <translation>Las más verdes</translation>
    </message>
    <message>
        <source>A map needs its plots: a file of their outlines, or a trial&apos;s corners.</source>
        <translation>Un mapa necesita sus parcelas: un archivo de contornos o las esquinas del ensayo.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Bands…</source>
        <translation>Bandas…</translation>
    </message>
    <message>
        <source>Shows each band of the map, so that you can say which it is.</source>
        <translation>Muestra cada banda del mapa, para que usted indique cuál es.</translation>
    </message>
    <message>
        <source>It is not sure which band is which. Click Bands to look at them and say.</source>
        <translation>No es seguro qué banda es cuál. Pulse Bandas para verlas e indicarlo.</translation>
    </message>
</context>
<context>
    <name>fieldlight::Recovery</name>
    <message>
        <source>Unsaved work</source>
        <translation>Trabajo sin guardar</translation>
    </message>
    <message>
        <source>Fieldlight stopped with unsaved changes, last made on %1. Recover them?</source>
        <translation>Fieldlight se cerró con cambios sin guardar; el último es del %1. ¿Desea recuperarlos?</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Recuperar</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>&amp;Más tarde</translation>
    </message>
</context>
<context>
    <name>fieldlight::RenderDialog</name>
    <message>
        <source>High-quality render</source>
        <translation>Render de alta calidad</translation>
    </message>
    <message>
        <source>The path-traced picture</source>
        <translation>La imagen por trazado de rayos</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Guardar…</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>Co&amp;piar</translation>
    </message>
    <message>
        <source>For another size, use Export picture and choose path tracing.</source>
        <translation>Para otro tamaño, use Exportar imagen y elija el trazado de rayos.</translation>
    </message>
</context>
<context>
    <name>fieldlight::SampleModel</name>
    <message>
        <source>Sample</source>
        <translation>Muestra</translation>
    </message>
    <message>
        <source>Lab Cab
µg/cm²</source>
        <translation>Cab lab.
µg/cm²</translation>
    </message>
    <message>
        <source>Fitted Cab
(90% interval)</source>
        <translation>Cab ajustada
(intervalo 90%)</translation>
    </message>
    <message>
        <source>Fitted Car</source>
        <translation>Car ajustados</translation>
    </message>
    <message>
        <source>Fitted leaf
structure (N)</source>
        <translation>Estructura foliar
ajustada (N)</translation>
    </message>
    <message>
        <source>%1
measured</source>
        <translation>%1
medido</translation>
    </message>
    <message>
        <source>Reflected</source>
        <translation>Reflejado</translation>
    </message>
    <message>
        <source>Transmitted</source>
        <translation>Transmitido</translation>
    </message>
    <message>
        <source>Error in
R, G, B</source>
        <translation>Error en
R, G, B</translation>
    </message>
    <message>
        <source>Ratio to the
reference</source>
        <translation>Razón a la
referencia</translation>
    </message>
    <message>
        <source>%1
simulated</source>
        <translation>%1
simulado</translation>
    </message>
</context>
<context>
    <name>fieldlight::SceneFiles</name>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Nuevo</translation>
    </message>
    <message>
        <source>&amp;Open scene…</source>
        <translation>&amp;Abrir escena…</translation>
    </message>
    <message>
        <source>Open scene</source>
        <translation>Abrir escena</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>Sa&amp;mples</source>
        <translation>E&amp;jemplos</translation>
    </message>
    <message>
        <source>&amp;Nitrogen strip trial</source>
        <translation>Ensayo de &amp;nitrógeno en franjas</translation>
    </message>
    <message>
        <source>&amp;Symptom gallery</source>
        <translation>Galería de &amp;síntomas</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Guardar &amp;como…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation>Ctrl+Shift+S</translation>
    </message>
    <message>
        <source>A file has moved</source>
        <translation>Un archivo cambió de lugar</translation>
    </message>
    <message>
        <source>The scene needs %1, which is not there.</source>
        <translation>La escena necesita %1, que no se encuentra.</translation>
    </message>
    <message>
        <source>&amp;Locate…</source>
        <translation>&amp;Buscar…</translation>
    </message>
    <message>
        <source>Locate %1</source>
        <translation>Buscar %1</translation>
    </message>
    <message>
        <source>The same kind (*.%1)</source>
        <translation>Del mismo tipo (*.%1)</translation>
    </message>
    <message>
        <source>Unsaved changes</source>
        <translation>Cambios sin guardar</translation>
    </message>
    <message>
        <source>Save the changes to this scene?</source>
        <translation>¿Desea guardar los cambios de esta escena?</translation>
    </message>
    <message>
        <source>Save scene</source>
        <translation>Guardar escena</translation>
    </message>
    <message>
        <source>&amp;Wet hollows</source>
        <translation>Bajos &amp;húmedos</translation>
    </message>
    <message>
        <source>&amp;Open without it</source>
        <translation>&amp;Abrir sin él</translation>
    </message>
    <message>
        <source>The file has changed</source>
        <translation>El archivo ha cambiado</translation>
    </message>
    <message>
        <source>Something else has changed %1 since it was opened here. Overwriting it loses those changes, and reloading it loses yours.</source>
        <translation>Otro programa cambió %1 desde que se abrió aquí. Si lo sobrescribe se pierden esos cambios, y si lo recarga se pierden los suyos.</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>&amp;Sobrescribir</translation>
    </message>
    <message>
        <source>&amp;Reload</source>
        <translation>&amp;Recargar</translation>
    </message>
    <message>
        <source>Side-&amp;dressing through a season</source>
        <translation>Abona&amp;do de cobertera en una campaña</translation>
    </message>
</context>
<context>
    <name>fieldlight::ScoutingPanel</name>
    <message>
        <source>Click targets</source>
        <translation>Marcar destinos</translation>
    </message>
    <message>
        <source>Save the survey…</source>
        <translation>Guardar levantamiento…</translation>
    </message>
    <message>
        <source>Its pictures, a mosaic, and the severity from which each deficiency can be seen.</source>
        <translation>Sus imágenes, un mosaico y la severidad a partir de la cual se ve cada deficiencia.</translation>
    </message>
    <message>
        <source>Pictures: %L1 of %L2</source>
        <translation>Imágenes: %L1 de %L2</translation>
    </message>
    <message>
        <source>Minutes: %1 of about %2</source>
        <translation>Minutos: %1 de unos %2</translation>
    </message>
    <message>
        <source>Ground resolution: %L1 cm</source>
        <translation>Resolución espacial: %L1 cm</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Iniciar</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>Reiniciar</translation>
    </message>
    <message>
        <source>Playback speed</source>
        <translation>Velocidad de reproducción</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausar</translation>
    </message>
    <message>
        <source>Watch from</source>
        <translation>Ver desde</translation>
    </message>
    <message>
        <source>Its camera</source>
        <translation>Su cámara</translation>
    </message>
    <message>
        <source>Behind it</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Above the group</source>
        <translation>Arriba del grupo</translation>
    </message>
    <message>
        <source>Your own view</source>
        <translation>Vista propia</translation>
    </message>
    <message>
        <source>Vehicle</source>
        <translation>Vehículo</translation>
    </message>
    <message>
        <source>The one to follow, counted from 1, drones first.</source>
        <translation>El que se sigue, contando desde 1, primero los drones.</translation>
    </message>
    <message>
        <source>Clear targets</source>
        <translation>Borrar destinos</translation>
    </message>
    <message>
        <source>While this is down, each click on the field adds a target. With none, the group goes to the middle of the crop.</source>
        <translation>Mientras esté activado, cada clic en el campo agrega un destino. Si no hay ninguno, el grupo va al centro del cultivo.</translation>
    </message>
</context>
<context>
    <name>fieldlight::SeasonSlider</name>
    <message>
        <source>Day of the season</source>
        <translation>Día de la campaña</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Hoy</translation>
    </message>
</context>
<context>
    <name>fieldlight::SettingsPanel</name>
    <message>
        <source>Own values</source>
        <translation>Valores propios</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Preajuste</translation>
    </message>
</context>
<context>
    <name>fieldlight::SidePanel</name>
    <message>
        <source>Workspaces</source>
        <translation>Espacios de trabajo</translation>
    </message>
    <message>
        <source>&amp;Go to</source>
        <translation>&amp;Ir a</translation>
    </message>
    <message>
        <source>&amp;Next workspace</source>
        <translation>&amp;Siguiente espacio de trabajo</translation>
    </message>
    <message>
        <source>Between &amp;picture and controls</source>
        <translation>&amp;Entre la imagen y los controles</translation>
    </message>
    <message>
        <source>&amp;Hide the controls</source>
        <translation>&amp;Ocultar los controles</translation>
    </message>
</context>
<context>
    <name>fieldlight::SizeDialog</name>
    <message>
        <source>&amp;Keep the shape</source>
        <translation>&amp;Mantener la proporción</translation>
    </message>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
    <message>
        <source>&amp;Width</source>
        <translation>A&amp;ncho</translation>
    </message>
    <message>
        <source>&amp;Height</source>
        <translation>A&amp;lto</translation>
    </message>
</context>
<context>
    <name>fieldlight::StatusBar</name>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Refining…</source>
        <translation>Refinando…</translation>
    </message>
    <message>
        <source>The whole planet. Open the DEM of a field to plant it.</source>
        <translation>El planeta entero. Abra el MDE de un campo para sembrarlo.</translation>
    </message>
    <message>
        <source>Leaf area index %1</source>
        <translation>Índice de área foliar %1</translation>
    </message>
    <message>
        <source>Leaf %1, %2 long</source>
        <translation>Hoja %1, de %2 de largo</translation>
    </message>
    <message>
        <source>Plant height %1</source>
        <translation>Altura de planta %1</translation>
    </message>
    <message>
        <source>About %1 plants on %2</source>
        <translation>Unas %1 plantas en %2</translation>
    </message>
</context>
<context>
    <name>fieldlight::SwatchPair</name>
    <message>
        <source>Reflected</source>
        <translation>Reflejado</translation>
    </message>
    <message>
        <source>Transmitted</source>
        <translation>Transmitido</translation>
    </message>
    <message>
        <source>Red, green and blue in linear sRGB under D65. A value below zero is a colour that screens cannot quite show.</source>
        <translation>Rojo, verde y azul en sRGB lineal bajo D65. Un valor negativo indica un color que las pantallas no logran mostrar del todo.</translation>
    </message>
</context>
<context>
    <name>fieldlight::TerrainWatch</name>
    <message>
        <source>Measuring the terrain: %1%</source>
        <translation>Midiendo el terreno: %1%</translation>
    </message>
</context>
<context>
    <name>fieldlight::Text</name>
    <message>
        <source>Did you mean %1?</source>
        <translation>¿Quiso decir %1?</translation>
    </message>
    <message>
        <source>In pixels. Default 1280x720.</source>
        <translation>En píxeles. Predeterminado: 1280x720.</translation>
    </message>
    <message>
        <source>A named leaf condition, which other options then change: %1.</source>
        <translation>Un estado predefinido de la hoja, que las demás opciones luego modifican: %1.</translation>
    </message>
    <message>
        <source>%1 to %2; default %3.</source>
        <translation>De %1 a %2; predeterminado: %3.</translation>
    </message>
    <message>
        <source>Default %1.</source>
        <translation>Predeterminado: %1.</translation>
    </message>
    <message>
        <source>There is no option --%1 here.</source>
        <translation>Aquí no existe la opción --%1.</translation>
    </message>
    <message>
        <source>Name the file to read.</source>
        <translation>Indique el archivo que se debe leer.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was not expected here.</source>
        <translation>No se esperaba &quot;%1&quot; aquí.</translation>
    </message>
    <message>
        <source>Give --plant or --canopy, not both.</source>
        <translation>Indique --plant o --canopy, no ambos.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number from %2 to %3.</source>
        <translation>&quot;%1&quot; no es un número de %2 a %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a size. Write it like 1280x720, with each side from 1 to %2.</source>
        <translation>&quot;%1&quot; no es un tamaño. Escríbalo como 1280x720, con cada lado de 1 a %2.</translation>
    </message>
    <message>
        <source>%1 is not a whole number.</source>
        <translation>%1 no es un número entero.</translation>
    </message>
    <message>
        <source>Say where to write, with --%1.</source>
        <translation>Indique dónde escribir, con --%1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of: %2.</source>
        <translation>&quot;%1&quot; no es uno de estos: %2.</translation>
    </message>
    <message>
        <source>Passes of one %1 frame, in ms:</source>
        <translation>Pasadas de un fotograma %1, en ms:</translation>
    </message>
    <message>
        <source>The folder could not be made. Choose another place.</source>
        <translation>No se pudo crear la carpeta. Elija otro lugar.</translation>
    </message>
    <message>
        <source>--scene NAME [options]</source>
        <translation>--scene NAME [opciones]</translation>
    </message>
    <message>
        <source>Times the window&apos;s frames, or with --engine trace one traced picture, at 1280x720.</source>
        <translation>Cronometra los fotogramas de la ventana o, con --engine trace, una imagen trazada, a 1280x720.</translation>
    </message>
    <message>
        <source>583 plants on level ground; a whole crop from the same camera; all of the terrain from afar, and then a flight over it; or the steps of 200 vehicles.</source>
        <translation>583 plantas en terreno plano; un cultivo entero desde la misma cámara; todo el terreno desde lejos y luego un sobrevuelo; o los pasos de 200 vehículos.</translation>
    </message>
    <message>
        <source>How many of each kind to take the median of. Default 9.</source>
        <translation>Cuántos de cada tipo usar para la mediana. Predeterminado: 9.</translation>
    </message>
    <message>
        <source>Saves the timed frames.</source>
        <translation>Guarda los fotogramas cronometrados.</translation>
    </message>
    <message>
        <source>[SCENE] --vary KEY=A,B,C -o OUT [options]</source>
        <translation>[SCENE] --vary KEY=A,B,C -o OUT [opciones]</translation>
    </message>
    <message>
        <source>The file to write: .pdf, .png or .jpg.</source>
        <translation>El archivo de salida: .pdf, .png o .jpg.</translation>
    </message>
    <message>
        <source>The result could not be written to standard output. Check where it is sent.</source>
        <translation>No se pudo escribir el resultado en la salida estándar. Revise adónde se envía.</translation>
    </message>
    <message>
        <source>warning: </source>
        <translation>advertencia: </translation>
    </message>
    <message>
        <source>note: </source>
        <translation>nota: </translation>
    </message>
    <message>
        <source>Removes what an earlier run with other settings wrote in the folder.</source>
        <translation>Elimina lo que escribió en la carpeta una ejecución anterior con otros ajustes.</translation>
    </message>
    <message>
        <source>Prints the result as one JSON object.</source>
        <translation>Imprime el resultado como un objeto JSON.</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Muestra</translation>
    </message>
    <message>
        <source>Cab, µg/cm² (90%)</source>
        <translation>Cab, µg/cm² (90%)</translation>
    </message>
    <message>
        <source>Car, µg/cm²</source>
        <translation>Car, µg/cm²</translation>
    </message>
    <message>
        <source>Leaf structure (N)</source>
        <translation>Estructura foliar (N)</translation>
    </message>
    <message>
        <source>not a leaf&apos;s colour</source>
        <translation>no es color de hoja</translation>
    </message>
    <message>
        <source>The table has no %1. Leave out --from.</source>
        <translation>La tabla no tiene %1. Omita --from.</translation>
    </message>
    <message>
        <source>--match needs --scene, to say which scene to change.</source>
        <translation>--match necesita --scene, para indicar qué escena modificar.</translation>
    </message>
    <message>
        <source>Fitting</source>
        <translation>Ajustando</translation>
    </message>
    <message>
        <source>Estimates pigments from measured colours or spectra.</source>
        <translation>Estima los pigmentos a partir de colores o espectros medidos.</translation>
    </message>
    <message>
        <source>Writes the estimates.</source>
        <translation>Escribe las estimaciones.</translation>
    </message>
    <message>
        <source>Uses only part of the table: rgb, reflectance, reflectance-rgb, transmittance or transmittance-rgb.</source>
        <translation>Usa solo una parte de la tabla: rgb, reflectance, reflectance-rgb, transmittance o transmittance-rgb.</translation>
    </message>
    <message>
        <source>Uses the leaf model and calibration of a .fieldlight scene.</source>
        <translation>Usa el modelo de hoja y la calibración de una escena .fieldlight.</translation>
    </message>
    <message>
        <source>Sets that scene&apos;s leaf to this sample&apos;s estimate. The scene is made if need be.</source>
        <translation>Aplica la estimación de esta muestra a la hoja de esa escena. La escena se crea si hace falta.</translation>
    </message>
    <message>
        <source>[SCENE] -o DIR [options]</source>
        <translation>[SCENE] -o DIR [opciones]</translation>
    </message>
    <message>
        <source>Draws numbered frames along a camera&apos;s path, for a film. Run it again to resume.</source>
        <translation>Dibuja fotogramas numerados a lo largo de la trayectoria de una cámara, para un video. Vuelva a ejecutarlo para reanudar.</translation>
    </message>
    <message>
        <source>The folder to write in.</source>
        <translation>La carpeta de salida.</translation>
    </message>
    <message>
        <source>Once round the view&apos;s middle; through the scene&apos;s bookmarks; or along the mission, from a vehicle&apos;s camera, from behind it, or from above the group.</source>
        <translation>Una vuelta alrededor del centro de la vista; por los marcadores de la escena; o a lo largo de la misión, desde la cámara de un vehículo, desde atrás de él o desde arriba del grupo.</translation>
    </message>
    <message>
        <source>How many. Default 120.</source>
        <translation>Cuántos. Predeterminado: 120.</translation>
    </message>
    <message>
        <source>The one to follow, counted from 1, drones first.</source>
        <translation>El que se sigue, contando desde 1, primero los drones.</translation>
    </message>
    <message>
        <source>The second of the mission at which the frames start.</source>
        <translation>El segundo de la misión en que empiezan los fotogramas.</translation>
    </message>
    <message>
        <source>The second at which they end. Default its last.</source>
        <translation>El segundo en que terminan. Predeterminado: el último.</translation>
    </message>
    <message>
        <source>Usage: %1</source>
        <translation>Uso: %1</translation>
    </message>
    <message>
        <source>Commands, each with its own --help:</source>
        <translation>Comandos, cada uno con su propio --help:</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>Opciones:</translation>
    </message>
    <message>
        <source>Of the window, messages and figures. Default the system&apos;s; with --json, English.</source>
        <translation>De la ventana, los mensajes y las figuras. Predeterminado: el del sistema; con --json, inglés.</translation>
    </message>
    <message>
        <source>not stated</source>
        <translation>no se indica</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Celdas</translation>
    </message>
    <message>
        <source>Cell size</source>
        <translation>Tamaño de celda</translation>
    </message>
    <message>
        <source>Extent</source>
        <translation>Extensión</translation>
    </message>
    <message>
        <source>Elevation</source>
        <translation>Elevación</translation>
    </message>
    <message>
        <source>%1 to %2 m</source>
        <translation>%1 a %2 m</translation>
    </message>
    <message>
        <source>No data</source>
        <translation>Sin datos</translation>
    </message>
    <message>
        <source>Coordinates</source>
        <translation>Coordenadas</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Centro</translation>
    </message>
    <message>
        <source>longitude %1, latitude %2</source>
        <translation>longitud %1, latitud %2</translation>
    </message>
    <message>
        <source>Triangles</source>
        <translation>Triángulos</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Altura</translation>
    </message>
    <message>
        <source>Plants</source>
        <translation>Plantas</translation>
    </message>
    <message>
        <source>Leaves</source>
        <translation>Hojas</translation>
    </message>
    <message>
        <source>Leaf area</source>
        <translation>Área foliar</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Muestras</translation>
    </message>
    <message>
        <source>With chlorophyll</source>
        <translation>Con clorofila</translation>
    </message>
    <message>
        <source>The scene needs this file, which is not there.</source>
        <translation>La escena necesita este archivo, que no se encuentra.</translation>
    </message>
    <message>
        <source>A scene. It differs from the default in:</source>
        <translation>Una escena. Difiere de la predeterminada en:</translation>
    </message>
    <message>
        <source>FILE [options]</source>
        <translation>FILE [opciones]</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a scene.</source>
        <translation>&quot;%1&quot; no es una escena.</translation>
    </message>
    <message>
        <source>Leaf rank</source>
        <translation>Número de hoja</translation>
    </message>
    <message>
        <source>Linear sRGB under D65:</source>
        <translation>sRGB lineal bajo D65:</translation>
    </message>
    <message>
        <source>Reflectance</source>
        <translation>Reflectancia</translation>
    </message>
    <message>
        <source>Transmittance</source>
        <translation>Transmitancia</translation>
    </message>
    <message>
        <source>[SCENE] [options]</source>
        <translation>[SCENE] [opciones]</translation>
    </message>
    <message>
        <source>Gives one leaf&apos;s reflectance and transmittance, or its pigment map.</source>
        <translation>Da la reflectancia y la transmitancia de una hoja, o su mapa de pigmentos.</translation>
    </message>
    <message>
        <source>Writes Cab, Car, brown pigment and anthocyanins over the blade, as four float bands.</source>
        <translation>Escribe Cab, Car, pigmento pardo y antocianinas de toda la lámina, como cuatro bandas de punto flotante.</translation>
    </message>
    <message>
        <source>There is no command or file called &quot;%1&quot;.</source>
        <translation>No hay ningún comando ni archivo llamado &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>There is no display to open the window on. Run Fieldlight from a desktop, or make pictures with &quot;fieldlight render&quot;.</source>
        <translation>No hay pantalla donde abrir la ventana. Ejecute Fieldlight desde un escritorio, o genere imágenes con &quot;fieldlight render&quot;.</translation>
    </message>
    <message>
        <source>See &quot;%1&quot;.</source>
        <translation>Consulte &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>--cells N -o OUT.tif</source>
        <translation>--cells N -o OUT.tif</translation>
    </message>
    <message>
        <source>Writes a synthetic DEM of any size, for trying out large terrain.</source>
        <translation>Escribe un MDE sintético de cualquier tamaño, para probar terrenos grandes.</translation>
    </message>
    <message>
        <source>The GeoTIFF to write.</source>
        <translation>El GeoTIFF de salida.</translation>
    </message>
    <message>
        <source>Along each side, each 10 m wide. Default 4097.</source>
        <translation>Por lado, cada una de 10 m de ancho. Predeterminado: 4097.</translation>
    </message>
    <message>
        <source>Leaves the overviews out.</source>
        <translation>Omite las pirámides.</translation>
    </message>
    <message>
        <source>Largest error</source>
        <translation>Error máximo</translation>
    </message>
    <message>
        <source>%1 m, of %2 m allowed</source>
        <translation>%1 m, de %2 m permitidos</translation>
    </message>
    <message>
        <source>DEM [--max-error M] -o OUT [options]</source>
        <translation>DEM [--max-error M] -o OUT [opciones]</translation>
    </message>
    <message>
        <source>Writes a DEM as one triangulated surface, within a vertical error.</source>
        <translation>Escribe un MDE como una superficie triangulada, dentro de un error vertical.</translation>
    </message>
    <message>
        <source>The file to write: .ply, .obj or .glb.</source>
        <translation>El archivo de salida: .ply, .obj o .glb.</translation>
    </message>
    <message>
        <source>In metres, at every cell. Default a tenth of a cell&apos;s width.</source>
        <translation>En metros, en cada celda. Predeterminado: un décimo del ancho de celda.</translation>
    </message>
    <message>
        <source>Keeps the DEM&apos;s own x and y, in place of metres from its centre.</source>
        <translation>Conserva las x e y propias del MDE, en lugar de metros desde su centro.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an outline. Give the x,y of each corner in pixels, as in 10,10,90,10,90,50,10,50.</source>
        <translation>&quot;%1&quot; no es un contorno. Indique x,y de cada vértice en píxeles, como en 10,10,90,10,90,50,10,50.</translation>
    </message>
    <message>
        <source>Outlines a leaf, in pixels of the upright picture; two points make a rectangle. Repeatable.</source>
        <translation>Delimita una hoja, en píxeles de la imagen ya orientada; dos puntos forman un rectángulo. Repetible.</translation>
    </message>
    <message>
        <source>The four corner patches of a 24-patch ColorChecker, in order round it.</source>
        <translation>Los cuatro parches de las esquinas de una ColorChecker de 24 parches, en orden alrededor de ella.</translation>
    </message>
    <message>
        <source>Outlines a grey card.</source>
        <translation>Delimita una tarjeta gris.</translation>
    </message>
    <message>
        <source>Of the card. Default 0.18.</source>
        <translation>De la tarjeta. Predeterminado: 0.18.</translation>
    </message>
    <message>
        <source>The leaves lie on a light box, so the colours are transmittance. Mark the bare box as a grey card of reflectance 1.</source>
        <translation>Las hojas están sobre una caja de luz, así que los colores son de transmitancia. Marque la caja descubierta como una tarjeta gris de reflectancia 1.</translation>
    </message>
    <message>
        <source>[SCENE] [--plot M] -o OUT.glb [options]</source>
        <translation>[SCENE] [--plot M] -o OUT.glb [opciones]</translation>
    </message>
    <message>
        <source>Writes one plant, or a plot of them, as GLB with the leaf colours baked in.</source>
        <translation>Escribe una planta, o una parcela de plantas, como GLB con los colores de las hojas incorporados.</translation>
    </message>
    <message>
        <source>The GLB file to write.</source>
        <translation>El archivo GLB de salida.</translation>
    </message>
    <message>
        <source>The side of a square plot about what the camera looks at, in metres.</source>
        <translation>El lado, en metros, de una parcela cuadrada en torno al punto que mira la cámara.</translation>
    </message>
    <message>
        <source>There is no display, and Xvfb, which would stand in for one, is not installed. Install the package xvfb.</source>
        <translation>No hay pantalla, y Xvfb, que la sustituiría, no está instalado. Instale el paquete xvfb.</translation>
    </message>
    <message>
        <source>There is no display, and Xvfb did not start. Run Xvfb by hand to see why.</source>
        <translation>No hay pantalla y Xvfb no se inició. Ejecute Xvfb manualmente para ver por qué.</translation>
    </message>
    <message>
        <source>Only the path tracer makes the layer &quot;%1&quot;. Use --engine trace.</source>
        <translation>Solo el trazado de rayos genera la capa &quot;%1&quot;. Use --engine trace.</translation>
    </message>
    <message>
        <source>Drawing</source>
        <translation>Dibujando</translation>
    </message>
    <message>
        <source>It goes with --layer bands. NDVI and NDRE always use the drone&apos;s bands.</source>
        <translation>Se usa con --layer bands. NDVI y NDRE siempre usan las bandas del dron.</translation>
    </message>
    <message>
        <source>[SCENE] [FILE...] -o OUT [options]</source>
        <translation>[SCENE] [FILE...] -o OUT [opciones]</translation>
    </message>
    <message>
        <source>Draws one picture. It needs no display.</source>
        <translation>Dibuja una imagen. No necesita pantalla.</translation>
    </message>
    <message>
        <source>The file to write: .png or .jpg; .tif for a layer of numbers, or for the overhead view as a GeoTIFF.</source>
        <translation>El archivo de salida: .png o .jpg; .tif para una capa numérica o para la vista cenital como GeoTIFF.</translation>
    </message>
    <message>
        <source>What to write: %1. All but the first two are numbers.</source>
        <translation>Qué escribir: %1. Todas son numéricas, salvo las dos primeras.</translation>
    </message>
    <message>
        <source>The wavelengths of the bands layer, from 400 to 850; or drone (475, 560, 668, 717, 840; the default); or all.</source>
        <translation>Las longitudes de onda de la capa bands, de 400 a 850; o drone (475, 560, 668, 717, 840; predeterminado); o all.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not ZONE=TREATMENT. The treatments are: %2.</source>
        <translation>&quot;%1&quot; no es ZONE=TREATMENT. Los tratamientos son: %2.</translation>
    </message>
    <message>
        <source>Write KEY=SOURCE, for at most %1 keys.</source>
        <translation>Escriba KEY=SOURCE, para %1 claves como máximo.</translation>
    </message>
    <message>
        <source>Adds a treatment that differs from the control in these leaf or deficiency values. Repeatable.</source>
        <translation>Agrega un tratamiento que difiere del testigo en estos valores de hoja o de deficiencia. Repetible.</translation>
    </message>
    <message>
        <source>A place for the group to go to, as longitude and latitude; or, ending in m, as metres east and north of the terrain&apos;s centre. Give several in order.</source>
        <translation>Un destino para el grupo, como longitud y latitud; o, si termina en m, como metros al este y al norte del centro del terreno. Indique varios en orden.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no place on this terrain. Write it like -93.75,41.92 or like 40,-25m.</source>
        <translation>&quot;%1&quot; no es un lugar de este terreno. Escríbalo como -93.75,41.92 o como 40,-25m.</translation>
    </message>
    <message>
        <source>The scene needs this file, which is not there. Open the scene in the window to locate it, or name it with its option, such as --dem.</source>
        <translation>La escena necesita este archivo, que no se encuentra. Abra la escena en la ventana para buscarlo, o indíquelo con su opción, por ejemplo --dem.</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Imágenes</translation>
    </message>
    <message>
        <source>Ground resolution</source>
        <translation>Resolución espacial</translation>
    </message>
    <message>
        <source>%1 cm</source>
        <translation>%1 cm</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>Crop covered</source>
        <translation>Cultivo cubierto</translation>
    </message>
    <message>
        <source>The severity from which the mean colour differs from the control&apos;s by ΔE00 %1:</source>
        <translation>La severidad a partir de la cual el color medio difiere del testigo en ΔE00 %1:</translation>
    </message>
    <message>
        <source>never</source>
        <translation>nunca</translation>
    </message>
    <message>
        <source>Flies and drives a scouting mission, and writes its pictures, a mosaic, and what can be seen.</source>
        <translation>Realiza una misión de monitoreo por aire y tierra, y escribe sus imágenes, un mosaico y lo que se alcanza a ver.</translation>
    </message>
    <message>
        <source>Only says how many pictures there would be, how fine, and how long it would take.</source>
        <translation>Solo indica cuántas imágenes habría, con qué resolución y cuánto tardaría.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a shard. Write it like 2/3, counting from 1.</source>
        <translation>&quot;%1&quot; no es una parte. Escríbala como 2/3, contando desde 1.</translation>
    </message>
    <message>
        <source>Shards would remove each other&apos;s files. Empty the folder before you start them.</source>
        <translation>Las partes se borrarían los archivos entre sí. Vacíe la carpeta antes de iniciarlas.</translation>
    </message>
    <message>
        <source>Of %1 pictures, %2 were drawn and %3 were already there.</source>
        <translation>De %1 imágenes, se dibujaron %2 y ya existían %3.</translation>
    </message>
    <message>
        <source>[SCENE] --vary KEY=A,B,C -o DIR [options]</source>
        <translation>[SCENE] --vary KEY=A,B,C -o DIR [opciones]</translation>
    </message>
    <message>
        <source>Draws many pictures with exact labels. Run it again to resume.</source>
        <translation>Dibuja muchas imágenes con etiquetas exactas. Vuelva a ejecutarlo para reanudar.</translation>
    </message>
    <message>
        <source>A scene option without its dashes, or preset, or treatment. Its values are A,B,C, or LOW..HIGH/COUNT, or with --random LOW..HIGH. Give as many as you like.</source>
        <translation>Una opción de escena sin sus guiones, o preset, o treatment. Sus valores son A,B,C, o LOW..HIGH/COUNT, o con --random LOW..HIGH. Indique tantas como desee.</translation>
    </message>
    <message>
        <source>Draws this many pictures by lot, from --seed, in place of the whole grid.</source>
        <translation>Dibuja esta cantidad de imágenes por sorteo, a partir de --seed, en lugar de todas las combinaciones.</translation>
    </message>
    <message>
        <source>Takes the pictures with that vehicle&apos;s camera, in the middle of the crop.</source>
        <translation>Toma las imágenes con la cámara de ese vehículo, en el centro del cultivo.</translation>
    </message>
    <message>
        <source>No anti-aliasing: each pixel shows only the surface that its labels name.</source>
        <translation>Sin suavizado de bordes: cada píxel muestra solo la superficie que indican sus etiquetas.</translation>
    </message>
    <message>
        <source>Does only part I of N, counted from 1. All parts write in one folder.</source>
        <translation>Hace solo la parte I de N, contando desde 1. Todas las partes escriben en una misma carpeta.</translation>
    </message>
    <message>
        <source>What the RGB colours are. Without it, 0–255 and hex are sRGB, and 0–1 is linear.</source>
        <translation>Qué son los colores RGB. Si se omite, 0–255 y hexadecimal son sRGB, y 0–1 es lineal.</translation>
    </message>
    <message>
        <source>Reads a column as if it had another header, as in N=structure, &quot;CHL=cab mg/m2&quot; or 3=ignore. Repeatable.</source>
        <translation>Lee una columna como si tuviera otro encabezado, como en N=structure, &quot;CHL=cab mg/m2&quot; o 3=ignore. Repetible.</translation>
    </message>
    <message>
        <source>The sheet of a workbook. Default: the first with leaf colours.</source>
        <translation>La hoja de cálculo de un libro. Predeterminado: la primera con colores foliares.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not understood. Write HEADER=AS, where AS is like one of: %2.</source>
        <translation>No se entiende &quot;%1&quot;. Escriba HEADER=AS, donde AS es como uno de estos: %2.</translation>
    </message>
    <message>
        <source>standard input</source>
        <translation>entrada estándar</translation>
    </message>
    <message>
        <source>-o FOLDER</source>
        <translation>-o FOLDER</translation>
    </message>
    <message>
        <source>Writes the four leaf textures, to edit and load again with --textures.</source>
        <translation>Escribe las cuatro texturas de hoja, para editarlas y volver a cargarlas con --textures.</translation>
    </message>
    <message>
        <source>Where to write them. Textures that are there are never replaced.</source>
        <translation>Dónde escribirlas. Las texturas existentes nunca se reemplazan.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not ZOOM:VALUE, with a value from %2 to %3.</source>
        <translation>&quot;%1&quot; no es ZOOM:VALUE, con un valor de %2 a %3.</translation>
    </message>
    <message>
        <source>Give each error with its zoom, as in 16:0.5.</source>
        <translation>Indique cada error con su zoom, como en 16:0.5.</translation>
    </message>
    <message>
        <source>%1 tiles were already there, and are kept. Their errors were not measured again.</source>
        <translation>%1 teselas ya existían y se conservan. Sus errores no se volvieron a medir.</translation>
    </message>
    <message>
        <source>Tiles</source>
        <translation>Teselas</translation>
    </message>
    <message>
        <source>%1, at zooms 0 to %2</source>
        <translation>%1, en los zooms 0 a %2</translation>
    </message>
    <message>
        <source>Geoid shift</source>
        <translation>Corrección geoidal</translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>DEM -o DIR [options]</source>
        <translation>DEM -o DIR [opciones]</translation>
    </message>
    <message>
        <source>Writes a DEM as quantized-mesh tiles for Cesium. Run it again to resume.</source>
        <translation>Escribe un MDE como teselas quantized-mesh para Cesium. Vuelva a ejecutarlo para reanudar.</translation>
    </message>
    <message>
        <source>How tiles are simplified: %1. Default the first.</source>
        <translation>Cómo se simplifican las teselas: %1. Predeterminado: el primero.</translation>
    </message>
    <message>
        <source>In metres, at the deepest zoom; it doubles with each zoom above. Default a tenth of a cell&apos;s width.</source>
        <translation>En metros, en el zoom máximo; se duplica con cada zoom menor. Predeterminado: un décimo del ancho de celda.</translation>
    </message>
    <message>
        <source>The errors at these zooms, in place of that.</source>
        <translation>Los errores en estos zooms, en lugar del anterior.</translation>
    </message>
    <message>
        <source>Leaves what the other methods make as it is, even beyond the error.</source>
        <translation>Deja tal cual lo que generan los otros métodos, aunque supere el error.</translation>
    </message>
    <message>
        <source>The deepest zoom. Default the first that resolves the cells.</source>
        <translation>El zoom máximo. Predeterminado: el primero que resuelve las celdas.</translation>
    </message>
    <message>
        <source>The DEM&apos;s coordinate system, as in EPSG:32615, if the file has none or a wrong one.</source>
        <translation>El sistema de coordenadas del MDE, como EPSG:32615, si el archivo no tiene uno o es incorrecto.</translation>
    </message>
    <message>
        <source>Where the middle of a DEM with no coordinates lies.</source>
        <translation>Dónde está el centro de un MDE sin coordenadas.</translation>
    </message>
    <message>
        <source>What is added to the heights to measure them from the ellipsoid. Default egm96, unless the file says that they already are.</source>
        <translation>Lo que se suma a las alturas para medirlas desde el elipsoide. Predeterminado: egm96, salvo que el archivo indique que ya son elipsoidales.</translation>
    </message>
    <message>
        <source>Default one for each core. The files are the same for any number.</source>
        <translation>Predeterminado: uno por núcleo. Los archivos son iguales con cualquier cantidad.</translation>
    </message>
    <message>
        <source>%1 (n = %2)</source>
        <translation>%1 (n = %2)</translation>
    </message>
    <message>
        <source>ΔE00: mean median   95%   bias in R, G, B</source>
        <translation>ΔE00: media mediana 95%   sesgo en R, G, B</translation>
    </message>
    <message>
        <source>--save-scene saves a calibration, so it needs --calibrate.</source>
        <translation>--save-scene guarda una calibración, por lo que necesita --calibrate.</translation>
    </message>
    <message>
        <source>Compares the leaf models with measured leaves.</source>
        <translation>Compara los modelos de hoja con hojas medidas.</translation>
    </message>
    <message>
        <source>Fits a correction to these leaves, and reports its cross-validated error.</source>
        <translation>Ajusta una corrección a estas hojas e informa su error de validación cruzada.</translation>
    </message>
    <message>
        <source>Puts the calibration in a .fieldlight scene, which is made if need be.</source>
        <translation>Guarda la calibración en una escena .fieldlight, que se crea si hace falta.</translation>
    </message>
    <message>
        <source>Writes a report.</source>
        <translation>Escribe un informe.</translation>
    </message>
    <message>
        <source>Writes each sample&apos;s colours and errors.</source>
        <translation>Escribe los colores y errores de cada muestra.</translation>
    </message>
    <message>
        <source>[FILE...] [options]</source>
        <translation>[FILE...] [opciones]</translation>
    </message>
    <message>
        <source>Shows what a maize field looks like for a given leaf chemistry. FILE is a scene, an exported picture,
a DEM, a plant mesh, a boundary or zones; with none, the window opens on a synthetic sample field.</source>
        <translation>Muestra cómo se ve un campo de maíz con una química foliar dada. FILE es una escena, una imagen exportada,
un MDE, una malla de planta, un límite o zonas; si se omite, se abre un campo de ejemplo sintético.</translation>
    </message>
    <message>
        <source>There is not enough memory. Close other programs, or use a smaller file or picture.</source>
        <translation>No hay suficiente memoria. Cierre otros programas, o use un archivo o una imagen de menor tamaño.</translation>
    </message>
    <message>
        <source>There is no such file. Check the name and the folder.</source>
        <translation>El archivo no existe. Revise el nombre y la carpeta.</translation>
    </message>
    <message>
        <source>This is a folder or a device, not a file. Choose a file.</source>
        <translation>Esto es una carpeta o un dispositivo, no un archivo. Elija un archivo.</translation>
    </message>
    <message>
        <source>You may not read this file. Check its permissions.</source>
        <translation>No tiene permiso para leer este archivo. Revise sus permisos.</translation>
    </message>
    <message>
        <source>The file is empty. Copy or download it again.</source>
        <translation>El archivo está vacío. Vuelva a copiarlo o descargarlo.</translation>
    </message>
    <message>
        <source>It could not be read (%1). Copy it to this computer, and try again.</source>
        <translation>No se pudo leer (%1). Cópielo a esta computadora y vuelva a intentarlo.</translation>
    </message>
    <message>
        <source>This is a folder. Give the name of a file to write.</source>
        <translation>Esto es una carpeta. Indique el nombre de un archivo de salida.</translation>
    </message>
    <message>
        <source>Its folder does not exist. Create it, or choose another.</source>
        <translation>Su carpeta no existe. Créela o elija otra.</translation>
    </message>
    <message>
        <source>You may not write in its folder. Choose another.</source>
        <translation>No tiene permiso para escribir en su carpeta. Elija otra.</translation>
    </message>
    <message>
        <source>It could not be written (%1). Free some space, or choose another place.</source>
        <translation>No se pudo escribir (%1). Libere espacio o elija otro lugar.</translation>
    </message>
    <message>
        <source>Pictures are written as PNG or JPEG. End the name in .png or .jpg.</source>
        <translation>Las imágenes se guardan como PNG o JPEG. Termine el nombre en .png o .jpg.</translation>
    </message>
    <message>
        <source>The picture could not be encoded. Try PNG, or a smaller size.</source>
        <translation>No se pudo codificar la imagen. Pruebe con PNG o con un tamaño menor.</translation>
    </message>
    <message>
        <source>It could not be encoded (%1). Try a smaller size.</source>
        <translation>No se pudo codificar (%1). Pruebe con un tamaño menor.</translation>
    </message>
    <message>
        <source>It refers to &quot;%1&quot;, and Fieldlight reads only plain files on this computer.</source>
        <translation>Hace referencia a &quot;%1&quot;, y Fieldlight solo lee archivos comunes de esta computadora.</translation>
    </message>
    <message>
        <source>This is a file. Give the name of a folder to write in.</source>
        <translation>Esto es un archivo. Indique el nombre de una carpeta de salida.</translation>
    </message>
    <message>
        <source>You may not write in this folder. Choose another.</source>
        <translation>No tiene permiso para escribir en esta carpeta. Elija otra.</translation>
    </message>
    <message>
        <source>It holds &quot;%1&quot;, which Fieldlight did not write. Choose another folder.</source>
        <translation>Contiene &quot;%1&quot;, que Fieldlight no escribió. Elija otra carpeta.</translation>
    </message>
    <message>
        <source>It holds the files of a job with other inputs or settings. Choose another folder, or have them replaced (--replace).</source>
        <translation>Contiene los archivos de un trabajo con otras entradas o ajustes. Elija otra carpeta o reemplácelos (--replace).</translation>
    </message>
    <message>
        <source>It could not be removed. Choose another folder.</source>
        <translation>No se pudo eliminar. Elija otra carpeta.</translation>
    </message>
    <message>
        <source>This is not a whole scene file (%1). Correct it in a text editor, or use another copy.</source>
        <translation>Este no es un archivo de escena completo (%1). Corríjalo en un editor de texto o use otra copia.</translation>
    </message>
    <message>
        <source>it is a list</source>
        <translation>es una lista</translation>
    </message>
    <message>
        <source>This should be %1. Correct it in a text editor.</source>
        <translation>Esto debería ser %1. Corríjalo en un editor de texto.</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>un objeto</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>una lista</translation>
    </message>
    <message>
        <source>a list of at most %1</source>
        <translation>una lista de %1 como máximo</translation>
    </message>
    <message>
        <source>text</source>
        <translation>texto</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true o false</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>un número</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>de %1 a %2</translation>
    </message>
    <message>
        <source>a list of %1 numbers</source>
        <translation>una lista de %1 números</translation>
    </message>
    <message>
        <source>one of: %1</source>
        <translation>uno de estos: %1</translation>
    </message>
    <message>
        <source>It holds more than %1 MiB, the limit for such a file. Save only the part that you need.</source>
        <translation>Contiene más de %1 MiB, el límite para este tipo de archivo. Guarde solo la parte que necesita.</translation>
    </message>
    <message>
        <source>It has more than %1 cells, the limit. Clip it to your area, or use coarser cells.</source>
        <translation>Supera el límite de %1 celdas. Recórtelo a su área o use celdas más grandes.</translation>
    </message>
    <message>
        <source>It has more than %1 cells along a side, the limit. Clip it to your area, or use coarser cells.</source>
        <translation>Supera el límite de %1 celdas por lado. Recórtelo a su área o use celdas más grandes.</translation>
    </message>
    <message>
        <source>It is stored in blocks of more than %1 MiB, the limit. Save it again as a tiled GeoTIFF.</source>
        <translation>Está almacenado en bloques que superan el límite de %1 MiB. Vuelva a guardarlo como GeoTIFF en teselas.</translation>
    </message>
    <message>
        <source>It has more than %1 pixels, the limit. Make it smaller.</source>
        <translation>Supera el límite de %1 píxeles. Reduzca su tamaño.</translation>
    </message>
    <message>
        <source>It has more than %1 triangles, the limit. Simplify it first, in MeshLab or Blender for example.</source>
        <translation>Supera el límite de %1 triángulos. Simplifique antes la malla, por ejemplo en MeshLab o Blender.</translation>
    </message>
    <message>
        <source>It has more than %1 rows, the limit. Split it.</source>
        <translation>Supera el límite de %1 filas. Divida la tabla.</translation>
    </message>
    <message>
        <source>It has more than %1 columns, the limit. Remove those that you do not need.</source>
        <translation>Supera el límite de %1 columnas. Quite las que no necesite.</translation>
    </message>
    <message>
        <source>It has more than %1 cells, the limit. Split it.</source>
        <translation>Supera el límite de %1 celdas. Divida la tabla.</translation>
    </message>
    <message>
        <source>It has more than %1 polygons, the limit. Merge them, or use a raster.</source>
        <translation>Supera el límite de %1 polígonos. Fusiónelos o use un ráster.</translation>
    </message>
    <message>
        <source>It has more than %1 vertices, the limit. Simplify its outlines.</source>
        <translation>Supera el límite de %1 vértices. Simplifique sus contornos.</translation>
    </message>
    <message>
        <source>Its parts nest more than %1 deep, the limit. It is probably damaged: use another copy.</source>
        <translation>Sus partes superan el límite de %1 niveles de anidamiento. Probablemente está dañado: use otra copia.</translation>
    </message>
    <message>
        <source>This is written as a PDF. End the name in .pdf.</source>
        <translation>Esto se guarda como PDF. Termine el nombre en .pdf.</translation>
    </message>
    <message>
        <source>These numbers are written as a float TIFF. End the name in .tif.</source>
        <translation>Estos números se guardan como TIFF de punto flotante. Termine el nombre en .tif.</translation>
    </message>
    <message>
        <source>Say which column to use, as FILE#COLUMN.</source>
        <translation>Indique qué columna usar, como FILE#COLUMN.</translation>
    </message>
    <message>
        <source>There are no numbers under &quot;%1&quot;.</source>
        <translation>No hay números en &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>No attribute holds numbers.</source>
        <translation>Ningún atributo contiene números.</translation>
    </message>
    <message>
        <source>Choose one of: %1.</source>
        <translation>Elija entre: %1.</translation>
    </message>
    <message>
        <source>The points could not be interpolated (%1). Check their positions.</source>
        <translation>No se pudieron interpolar los puntos (%1). Revise sus posiciones.</translation>
    </message>
    <message>
        <source>The zones</source>
        <translation>Las zonas</translation>
    </message>
    <message>
        <source>It has no values where the crop grows. Check that it is of this field.</source>
        <translation>No tiene valores donde crece el cultivo. Verifique que sea de este campo.</translation>
    </message>
    <message>
        <source>Slope (°)</source>
        <translation>Pendiente (°)</translation>
    </message>
    <message>
        <source>Elevation (m)</source>
        <translation>Elevación (m)</translation>
    </message>
    <message>
        <source>The row has no usable position in decimal degrees or metres, and is left out.</source>
        <translation>La fila no tiene una posición utilizable en grados decimales o metros, y se omite.</translation>
    </message>
    <message>
        <source>There are no points in it. Give it columns called longitude and latitude, in decimal degrees, or x and y.</source>
        <translation>No contiene puntos. Agregue columnas llamadas longitude y latitude, en grados decimales, o x e y.</translation>
    </message>
    <message>
        <source>%1 of the trial&apos;s plots lie outside the crop. Use fewer replicates or smaller plots.</source>
        <translation>%1 de las parcelas del ensayo quedan fuera del cultivo. Use menos repeticiones o parcelas más pequeñas.</translation>
    </message>
    <message>
        <source>A trial needs at least two treatments. Add another.</source>
        <translation>Un ensayo necesita al menos dos tratamientos. Agregue otro.</translation>
    </message>
    <message>
        <source>There are no points in it. Choose another file.</source>
        <translation>No contiene puntos. Elija otro archivo.</translation>
    </message>
    <message>
        <source>There are no polygons in it. Save the outlines as polygons, not as points or open lines.</source>
        <translation>No contiene polígonos. Guarde los contornos como polígonos, no como puntos ni líneas abiertas.</translation>
    </message>
    <message>
        <source>Its coordinates are no place on Earth. Check its coordinate system, and that longitude comes before latitude.</source>
        <translation>Sus coordenadas no corresponden a ningún lugar de la Tierra. Revise su sistema de coordenadas y que la longitud vaya antes que la latitud.</translation>
    </message>
    <message>
        <source>Its shapes are spread over more than 60 km, which is no one field. Save the field on its own.</source>
        <translation>Sus geometrías abarcan más de 60 km, demasiado para un solo campo. Guarde el campo por separado.</translation>
    </message>
    <message>
        <source>%1 km</source>
        <translation>%1 km</translation>
    </message>
    <message>
        <source>N</source>
        <comment>north</comment>
        <translation>N</translation>
    </message>
    <message>
        <source>Heights × %1</source>
        <translation>Alturas × %1</translation>
    </message>
    <message>
        <source>Slope, °</source>
        <translation>Pendiente, °</translation>
    </message>
    <message>
        <source>Elevation, m</source>
        <translation>Elevación, m</translation>
    </message>
    <message>
        <source>Figures are written as PDF, PNG or JPEG. End the name in .pdf, .png or .jpg.</source>
        <translation>Las figuras se guardan como PDF, PNG o JPEG. Termine el nombre en .pdf, .png o .jpg.</translation>
    </message>
    <message>
        <source>%1 panels do not fit side by side in %2 mm. Make the figure wider (--width), or vary fewer values.</source>
        <translation>%1 paneles no caben lado a lado en %2 mm. Ensanche la figura (--width) o varíe menos valores.</translation>
    </message>
    <message>
        <source>The figure would be more than %1 pixels long. Lower its resolution (--dpi) or its width.</source>
        <translation>La figura tendría más de %1 píxeles de largo. Reduzca su resolución (--dpi) o su ancho.</translation>
    </message>
    <message>
        <source>Simulated with Fieldlight.</source>
        <translation>Simulado con Fieldlight.</translation>
    </message>
    <message>
        <source>Colours are calibrated on measured leaves.</source>
        <translation>Los colores están calibrados con hojas medidas.</translation>
    </message>
    <message>
        <source>Path-traced.</source>
        <translation>Con trazado de rayos.</translation>
    </message>
    <message>
        <source>All panels have one exposure.</source>
        <translation>Todos los paneles tienen la misma exposición.</translation>
    </message>
    <message>
        <source>Deficiency severity is an illustrative scale from 0 to 1.</source>
        <translation>La severidad de la deficiencia es una escala ilustrativa de 0 a 1.</translation>
    </message>
    <message>
        <source>built-in</source>
        <translation>integrado</translation>
    </message>
    <message>
        <source>A figure varies one thing, or two different ones.</source>
        <translation>Una figura varía un factor, o dos distintos.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be varied. Write a scene option and its values, like nitrogen=0,0.4,0.8.</source>
        <translation>&quot;%1&quot; no se puede variar. Escriba una opción de escena y sus valores, como nitrogen=0,0.4,0.8.</translation>
    </message>
    <message>
        <source>A figure has at most %1 panels. Vary fewer values.</source>
        <translation>Una figura tiene como máximo %1 paneles. Varíe menos valores.</translation>
    </message>
    <message>
        <source> (leaf %1)</source>
        <translation> (hoja %1)</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 frente a %2</translation>
    </message>
    <message>
        <source>The texture &quot;%1&quot; could not be read, so any outline that it cuts is left out. Keep it beside the mesh, as PNG.</source>
        <translation>No se pudo leer la textura &quot;%1&quot;, por lo que se omite cualquier contorno que recorte. Guárdela junto a la malla, como PNG.</translation>
    </message>
    <message>
        <source>Use a whole OBJ, PLY, STL, glTF, GLB, FBX or DAE file.</source>
        <translation>Use un archivo OBJ, PLY, STL, glTF, GLB, FBX o DAE completo.</translation>
    </message>
    <message>
        <source>This is not a 3D mesh.</source>
        <translation>Esto no es una malla 3D.</translation>
    </message>
    <message>
        <source>The mesh is damaged or cut short (%1).</source>
        <translation>La malla está dañada o incompleta (%1).</translation>
    </message>
    <message>
        <source>The file has no visible surface. Export the plant again, as a triangle mesh.</source>
        <translation>El archivo no tiene ninguna superficie visible. Vuelva a exportar la planta como malla de triángulos.</translation>
    </message>
    <message>
        <source>A flat floor under the plants is left out.</source>
        <translation>Se omite un piso plano bajo las plantas.</translation>
    </message>
    <message>
        <source>Up is taken to be %1 (--plant-up).</source>
        <translation>Se asume que el eje vertical es %1 (--plant-up).</translation>
    </message>
    <message>
        <source>One unit is taken to be %1 m (--plant-unit).</source>
        <translation>Se asume que una unidad equivale a %1 m (--plant-unit).</translation>
    </message>
    <message>
        <source>The mesh seems to hold %1 plants, and all are sown at every station. To place it once, open it as a canopy (--canopy).</source>
        <translation>La malla parece contener %1 plantas, y todas se siembran en cada sitio de siembra. Para colocarla una sola vez, ábrala como dosel (--canopy).</translation>
    </message>
    <message>
        <source>The base is taken to be at %1,%2,%3 (--plant-base).</source>
        <translation>Se asume que la base está en %1,%2,%3 (--plant-base).</translation>
    </message>
    <message>
        <source>Reading the mesh</source>
        <translation>Leyendo la malla</translation>
    </message>
    <message>
        <source>Finding stems and blades</source>
        <translation>Buscando tallos y láminas</translation>
    </message>
    <message>
        <source>The triangles are too small beside the distances between them. Export the plant on its own.</source>
        <translation>Los triángulos son demasiado pequeños para las distancias entre ellos. Exporte la planta por separado.</translation>
    </message>
    <message>
        <source>The mesh would be %1 m tall and %2 m wide, which no maize is. Set its unit (--plant-unit) or its up axis (--plant-up).</source>
        <translation>La malla mediría %1 m de alto y %2 m de ancho, algo imposible en maíz. Defina su unidad (--plant-unit) o su eje vertical (--plant-up).</translation>
    </message>
    <message>
        <source>In %1% of the leaf area, blades cannot be told apart. There, symptoms follow height and not the blade. A mesh whose leaves do not touch will work fully.</source>
        <translation>En el %1% del área foliar no se distinguen las láminas entre sí. Allí los síntomas siguen la altura y no la lámina. Una malla cuyas hojas no se toquen funcionará por completo.</translation>
    </message>
    <message>
        <source>Simplifying the plant</source>
        <translation>Simplificando la planta</translation>
    </message>
    <message>
        <source>The mesh is cut short: it holds less than its header says. Copy or download it again.</source>
        <translation>La malla está incompleta: contiene menos de lo que indica su encabezado. Vuelva a copiarla o descargarla.</translation>
    </message>
    <message>
        <source>This is not a folder with structure.png, pigment.png, gloss.png or thickness.png in it. Export the leaf textures to get a set to edit.</source>
        <translation>Esta no es una carpeta con structure.png, pigment.png, gloss.png o thickness.png. Exporte las texturas de hoja para obtener un juego que pueda editar.</translation>
    </message>
    <message>
        <source>This texture is there already, and may hold your edits. Choose an empty folder.</source>
        <translation>Esta textura ya existe y puede contener sus cambios. Elija una carpeta vacía.</translation>
    </message>
    <message>
        <source>Nitrogen</source>
        <translation>Nitrógeno</translation>
    </message>
    <message>
        <source>Oldest leaves first: a yellow V from the tip down the midrib, whose centre dies. The margins stay green longest. The plant is pale, with a thin stalk.</source>
        <translation>Primero en las hojas más viejas: una V amarilla desde la punta a lo largo de la nervadura central, cuyo centro se necrosa. Los márgenes son lo último en perder el verde. La planta es pálida, de tallo delgado.</translation>
    </message>
    <message>
        <source>Phosphorus</source>
        <translation>Fósforo</translation>
    </message>
    <message>
        <source>Oldest leaves first, most of all on young plants: red-purple from the tip and margins inward, and at the stem&apos;s base. The plant is dark green and stunted.</source>
        <translation>Primero en las hojas más viejas, sobre todo en plantas jóvenes: color rojo púrpura desde la punta y los márgenes hacia adentro, y en la base del tallo. La planta es verde oscura y achaparrada.</translation>
    </message>
    <message>
        <source>Potassium</source>
        <translation>Potasio</translation>
    </message>
    <message>
        <source>Oldest leaves first: the tip and then both margins turn yellow, tan and scorched. The midrib zone and the top of the plant stay green.</source>
        <translation>Primero en las hojas más viejas: la punta y luego ambos márgenes se vuelven amarillos, pardos y quemados. La zona de la nervadura central y la parte superior de la planta siguen verdes.</translation>
    </message>
    <message>
        <source>Magnesium</source>
        <translation>Magnesio</translation>
    </message>
    <message>
        <source>Oldest leaves first: soft yellow to white stripes between the veins, then red-purple, with dying edges.</source>
        <translation>Primero en las hojas más viejas: rayas difusas, de amarillas a blancas, entre las nervaduras; luego rojo púrpura, con bordes necróticos.</translation>
    </message>
    <message>
        <source>Sulfur</source>
        <translation>Azufre</translation>
    </message>
    <message>
        <source>Zinc</source>
        <translation>Zinc</translation>
    </message>
    <message>
        <source>Young leaves: a broad yellow to white band on each side of the midrib, in the half near the stem. Margins and tip stay green. Internodes are short.</source>
        <translation>Hojas jóvenes: una banda ancha, de amarilla a blanca, a cada lado de la nervadura central, en la mitad cercana al tallo. Los márgenes y la punta siguen verdes. Los entrenudos son cortos.</translation>
    </message>
    <message>
        <source>Iron</source>
        <translation>Hierro</translation>
    </message>
    <message>
        <source>Youngest leaves first: sharp yellow to white stripes along the whole blade, between green veins. Growth is reduced.</source>
        <translation>Primero en las hojas más jóvenes: rayas nítidas, de amarillas a blancas, a lo largo de toda la lámina, entre nervaduras verdes. El crecimiento se reduce.</translation>
    </message>
    <message>
        <source>Manganese</source>
        <translation>Manganeso</translation>
    </message>
    <message>
        <source>Young and middle leaves: pale, broken streaks between the veins, with white-yellow flecks.</source>
        <translation>Hojas jóvenes y medias: estrías pálidas y discontinuas entre las nervaduras, con motas blanco amarillentas.</translation>
    </message>
    <message>
        <source>Boron</source>
        <translation>Boro</translation>
    </message>
    <message>
        <source>Youngest leaves: white spots that join into stripes, and withering tips. The plant is short. Published accounts of this one are few.</source>
        <translation>Hojas más jóvenes: manchas blancas que se unen en rayas, y puntas marchitas. La planta es baja. Hay pocas descripciones publicadas de esta deficiencia.</translation>
    </message>
    <message>
        <source>A curve&apos;s points must be in rising order.</source>
        <translation>Los puntos de una curva deben ir en orden ascendente.</translation>
    </message>
    <message>
        <source>This is too far from the terrain&apos;s centre, from which it is measured in metres.</source>
        <translation>Esto queda demasiado lejos del centro del terreno, desde el cual se mide en metros.</translation>
    </message>
    <message>
        <source>The terrain does not say where it lies, so the time is taken as solar time at 42° north. For another place, set the sun by hand (--sun-azimuth, --sun-elevation).</source>
        <translation>El terreno no indica su ubicación, así que la hora se toma como hora solar a 42° norte. Para otro lugar, fije el sol manualmente (--sun-azimuth, --sun-elevation).</translation>
    </message>
    <message>
        <source>An overcast sky has no sun, so the field is black. Light it from the sky too.</source>
        <translation>Con cielo cubierto no hay sol, así que el campo se ve negro. Ilumínelo también con el cielo.</translation>
    </message>
    <message>
        <source>A traced picture has no lens flare, no contours, and not the paper&apos;s lighting. For those, use the real-time engine.</source>
        <translation>Una imagen trazada no tiene destellos de lente, curvas de nivel ni la iluminación del artículo. Para eso, use el motor en tiempo real.</translation>
    </message>
    <message>
        <source>The sun is below the horizon, so the picture is dark. Check the time and its UTC offset.</source>
        <translation>El sol está bajo el horizonte, así que la imagen es oscura. Revise la hora y su diferencia con UTC.</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Tarea</translation>
    </message>
    <message>
        <source>The vehicles share out the field, or move together to each target in turn.</source>
        <translation>Los vehículos se reparten el campo, o van juntos a cada destino, uno tras otro.</translation>
    </message>
    <message>
        <source>Scout the field</source>
        <translation>Monitorear el campo</translation>
    </message>
    <message>
        <source>Go to targets</source>
        <translation>Ir a los destinos</translation>
    </message>
    <message>
        <source>Drones</source>
        <translation>Drones</translation>
    </message>
    <message>
        <source>They follow the terrain, and look straight down.</source>
        <translation>Siguen el relieve y miran directamente hacia abajo.</translation>
    </message>
    <message>
        <source>Rovers</source>
        <translation>Robots</translation>
    </message>
    <message>
        <source>They drive between the rows, and look ahead.</source>
        <translation>Circulan por tierra entre las hileras y miran hacia adelante.</translation>
    </message>
    <message>
        <source>Altitude</source>
        <translation>Altura de vuelo</translation>
    </message>
    <message>
        <source>Of the drones, above the ground.</source>
        <translation>De los drones, sobre el suelo.</translation>
    </message>
    <message>
        <source>Front overlap</source>
        <translation>Traslape frontal</translation>
    </message>
    <message>
        <source>Of each picture with the next one.</source>
        <translation>De cada imagen con la siguiente.</translation>
    </message>
    <message>
        <source>Side overlap</source>
        <translation>Traslape lateral</translation>
    </message>
    <message>
        <source>Of each flight line with the next one.</source>
        <translation>De cada línea de vuelo con la siguiente.</translation>
    </message>
    <message>
        <source>Field of view</source>
        <translation>Campo visual</translation>
    </message>
    <message>
        <source>Across the picture&apos;s width.</source>
        <translation>A lo ancho de la imagen.</translation>
    </message>
    <message>
        <source>Picture width</source>
        <translation>Ancho de imagen</translation>
    </message>
    <message>
        <source>In pixels.</source>
        <translation>En píxeles.</translation>
    </message>
    <message>
        <source>Picture height</source>
        <translation>Alto de imagen</translation>
    </message>
    <message>
        <source>Drone speed</source>
        <translation>Vel. del dron</translation>
    </message>
    <message>
        <source>Over the ground.</source>
        <translation>Respecto al suelo.</translation>
    </message>
    <message>
        <source>Rover speed</source>
        <translation>Vel. del robot</translation>
    </message>
    <message>
        <source>Rows between passes</source>
        <translation>Hileras entre pasadas</translation>
    </message>
    <message>
        <source>With 1, the rovers drive down every alley.</source>
        <translation>Con 1, los robots recorren todos los entresurcos.</translation>
    </message>
    <message>
        <source>Rover picture every</source>
        <translation>Foto del robot cada</translation>
    </message>
    <message>
        <source>Along the row.</source>
        <translation>A lo largo de la hilera.</translation>
    </message>
    <message>
        <source>Visible from ΔE00</source>
        <translation>Visible desde ΔE00</translation>
    </message>
    <message>
        <source>The colour difference from the control that counts as visible.</source>
        <translation>La diferencia de color con el testigo que se considera visible.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number. Write it with a decimal point and no unit.</source>
        <translation>&quot;%1&quot; no es un número. Escríbalo con punto decimal y sin unidad.</translation>
    </message>
    <message>
        <source>%1 is out of range. Use %2 to %3.</source>
        <translation>%1 está fuera de rango. Use de %2 a %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a unit. Use m, cm, mm, in, ft, us-ft, or the metres in one unit.</source>
        <translation>&quot;%1&quot; no es una unidad. Use m, cm, mm, in, ft, us-ft o los metros que mide una unidad.</translation>
    </message>
    <message>
        <source>µg/cm²</source>
        <translation>µg/cm²</translation>
    </message>
    <message>
        <source>Chlorophyll</source>
        <translation>Clorofila</translation>
    </message>
    <message>
        <source>Chlorophyll a+b, as the mean over a healthy blade.</source>
        <translation>Clorofila a+b, como promedio de una lámina sana.</translation>
    </message>
    <message>
        <source>Carotenoids</source>
        <translation>Carotenoides</translation>
    </message>
    <message>
        <source>The yellow pigments, which show when chlorophyll goes.</source>
        <translation>Los pigmentos amarillos, que se ven al perderse la clorofila.</translation>
    </message>
    <message>
        <source>Brown pigment</source>
        <translation>Pigmento pardo</translation>
    </message>
    <message>
        <source>0 in a green leaf, and 1 or more in a dead one.</source>
        <translation>0 en una hoja verde, y 1 o más en una muerta.</translation>
    </message>
    <message>
        <source>Dry matter</source>
        <translation>Materia seca</translation>
    </message>
    <message>
        <source>Leaf mass per area. 0.005 g/cm² is 50 g/m².</source>
        <translation>Masa foliar por área. 0.005 g/cm² son 50 g/m².</translation>
    </message>
    <message>
        <source>g/cm²</source>
        <translation>g/cm²</translation>
    </message>
    <message>
        <source>The number of light-scattering layers in the leaf. This is not nitrogen.</source>
        <translation>El número de capas que dispersan la luz en la hoja. No es nitrógeno.</translation>
    </message>
    <message>
        <source>Anthocyanins</source>
        <translation>Antocianinas</translation>
    </message>
    <message>
        <source>The red-purple pigments; only PROSPECT-D has them. The default was chosen by looking at measured green leaves.</source>
        <translation>Los pigmentos rojo púrpura; solo PROSPECT-D los incluye. El valor predeterminado se eligió observando hojas verdes medidas.</translation>
    </message>
    <message>
        <source>Roughness</source>
        <translation>Rugosidad</translation>
    </message>
    <message>
        <source>Cook-Torrance γ. Low values give small, bright highlights.</source>
        <translation>γ de Cook-Torrance. Los valores bajos dan brillos pequeños e intensos.</translation>
    </message>
    <message>
        <source>Leaf model</source>
        <translation>Modelo de hoja</translation>
    </message>
    <message>
        <source>How pigments become colour. PROSPECT-D is the most accurate.</source>
        <translation>Cómo se convierten los pigmentos en color. PROSPECT-D es el más exacto.</translation>
    </message>
    <message>
        <source>PROSPECT-D</source>
        <translation>PROSPECT-D</translation>
    </message>
    <message>
        <source>Single plate</source>
        <translation>Placa única</translation>
    </message>
    <message>
        <source>Miao 2016, as printed</source>
        <translation>Miao 2016, original</translation>
    </message>
    <message>
        <source>Gloss anisotropy</source>
        <translation>Anisotropía del brillo</translation>
    </message>
    <message>
        <source>0 is equally rough in all directions; 1 is twice as rough across the veins as along them.</source>
        <translation>0 es igual de rugosa en todas las direcciones; 1 es el doble de rugosa a través de las nervaduras que a lo largo de ellas.</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Agua</translation>
    </message>
    <message>
        <source>Equivalent water thickness. It hardly changes visible colour.</source>
        <translation>Espesor equivalente de agua. Apenas cambia el color visible.</translation>
    </message>
    <message>
        <source>cm</source>
        <translation>cm</translation>
    </message>
    <message>
        <source>Own textures</source>
        <translation>Texturas propias</translation>
    </message>
    <message>
        <source>A folder with structure.png, pigment.png, gloss.png or thickness.png.</source>
        <translation>Una carpeta con structure.png, pigment.png, gloss.png o thickness.png.</translation>
    </message>
    <message>
        <source>Uniform blades</source>
        <translation>Láminas uniformes</translation>
    </message>
    <message>
        <source>Leaves out midrib, veins and variation, so that every point has the sliders&apos; values.</source>
        <translation>Omite la nervadura central, las demás nervaduras y la variación, para que cada punto tenga los valores de los deslizadores.</translation>
    </message>
    <message>
        <source>Senescence</source>
        <translation>Senescencia</translation>
    </message>
    <message>
        <source>Leaves yellow and die from the bottom up, beyond what the growth stage brings.</source>
        <translation>Las hojas amarillean y mueren de abajo hacia arriba, más allá de lo propio de la etapa fenológica.</translation>
    </message>
    <message>
        <source>Deficiencies stunt the plant</source>
        <translation>Las deficiencias reducen el porte</translation>
    </message>
    <message>
        <source>Switch this off to compare colours on plants of one size.</source>
        <translation>Desactívelo para comparar colores en plantas del mismo tamaño.</translation>
    </message>
    <message>
        <source>Growth stage</source>
        <translation>Etapa fenológica</translation>
    </message>
    <message>
        <source>Of the built-in maize.</source>
        <translation>Del maíz integrado.</translation>
    </message>
    <message>
        <source>Row spacing</source>
        <translation>Entre hileras</translation>
    </message>
    <message>
        <source>From one row to the next.</source>
        <translation>Distancia de una hilera a la siguiente.</translation>
    </message>
    <message>
        <source>m</source>
        <translation>m</translation>
    </message>
    <message>
        <source>Row direction</source>
        <translation>Rumbo de hileras</translation>
    </message>
    <message>
        <source>0 is north-south, and 90 east-west.</source>
        <translation>0 es norte-sur y 90 es este-oeste.</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>Densidad</translation>
    </message>
    <message>
        <source>As sown. 8 plants/m² is 80,000 a hectare, or 32,400 an acre.</source>
        <translation>De siembra. 8 plantas/m² son 80 000 por hectárea, o 32 400 por acre.</translation>
    </message>
    <message>
        <source>plants/m²</source>
        <translation>plantas/m²</translation>
    </message>
    <message>
        <source>Missing plants</source>
        <translation>Plantas faltantes</translation>
    </message>
    <message>
        <source>The share of seeds that gave no plant.</source>
        <translation>La proporción de semillas que no dieron planta.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla aleatoria</translation>
    </message>
    <message>
        <source>Another number gives another stand of the same kind.</source>
        <translation>Otro número da otra población del mismo tipo.</translation>
    </message>
    <message>
        <source>Canopy mesh</source>
        <translation>Malla de dosel</translation>
    </message>
    <message>
        <source>A mesh of a whole stand, placed once.</source>
        <translation>La malla de un conjunto entero de plantas, colocada una sola vez.</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>Detectar</translation>
    </message>
    <message>
        <source>Up axis</source>
        <translation>Eje vertical</translation>
    </message>
    <message>
        <source>The axis of the mesh that points up.</source>
        <translation>El eje de la malla que apunta hacia arriba.</translation>
    </message>
    <message>
        <source>Mesh unit</source>
        <translation>Unidad de malla</translation>
    </message>
    <message>
        <source>The unit of the mesh, by name or in metres. It is detected if not given.</source>
        <translation>La unidad de la malla, por nombre o en metros. Se detecta si no se indica.</translation>
    </message>
    <message>
        <source>Base point</source>
        <translation>Punto base</translation>
    </message>
    <message>
        <source>The point of the mesh that goes on the ground. It is detected if not given.</source>
        <translation>El punto de la malla que se apoya en el suelo. Se detecta si no se indica.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a point. Give three numbers, like 0,0,0.</source>
        <translation>&quot;%1&quot; no es un punto. Indique tres números, como 0,0,0.</translation>
    </message>
    <message>
        <source>Elevation file</source>
        <translation>Archivo MDE</translation>
    </message>
    <message>
        <source>Any raster of heights that GDAL reads, or a folder of tiles; repeat it to join tiles. Without one, the field is a synthetic sample.</source>
        <translation>Cualquier ráster de alturas que lea GDAL, o una carpeta de teselas; repítalo para unir teselas. Si se omite, el campo es un ejemplo sintético.</translation>
    </message>
    <message>
        <source>Land all round</source>
        <translation>Terreno circundante</translation>
    </message>
    <message>
        <source>A coarse regional DEM. Its hills stand on the horizon, and cast their shadows.</source>
        <translation>Un MDE regional de baja resolución. Sus cerros se ven en el horizonte y proyectan sombra.</translation>
    </message>
    <message>
        <source>Vertical exaggeration</source>
        <translation>Exageración vertical</translation>
    </message>
    <message>
        <source>Stretches the ground&apos;s heights, and not the plants.</source>
        <translation>Estira las alturas del terreno, no las plantas.</translation>
    </message>
    <message>
        <source>It is the whole planet</source>
        <translation>Es el planeta entero</translation>
    </message>
    <message>
        <source>For a 2:1 map of the world that has no coordinates. One that has is a globe anyway.</source>
        <translation>Para un mapamundi 2:1 sin coordenadas. Si las tiene, ya se muestra como globo.</translation>
    </message>
    <message>
        <source>Level sample field</source>
        <translation>Campo de ejemplo plano</translation>
    </message>
    <message>
        <source>Without an elevation file, the ground is level and not rolling.</source>
        <translation>Sin archivo de elevación, el terreno es plano en vez de ondulado.</translation>
    </message>
    <message>
        <source>Height unit</source>
        <translation>Unidad de altura</translation>
    </message>
    <message>
        <source>For a file that does not state it, or states it wrongly.</source>
        <translation>Para un archivo que no la indica, o la indica mal.</translation>
    </message>
    <message>
        <source>Steepest planted slope</source>
        <translation>Pendiente máx. sembrada</translation>
    </message>
    <message>
        <source>Steeper ground is left unplanted.</source>
        <translation>El terreno más empinado queda sin sembrar.</translation>
    </message>
    <message>
        <source>Largest field</source>
        <translation>Campo máximo</translation>
    </message>
    <message>
        <source>On a larger DEM, only a square this wide is planted, in the middle.</source>
        <translation>En un MDE más grande solo se siembra un cuadrado de este ancho, en el centro.</translation>
    </message>
    <message>
        <source>Terrain error</source>
        <translation>Error del terreno</translation>
    </message>
    <message>
        <source>How far the drawn ground may be from the DEM, on screen.</source>
        <translation>Cuánto puede apartarse del MDE el terreno dibujado, en pantalla.</translation>
    </message>
    <message>
        <source>px</source>
        <translation>px</translation>
    </message>
    <message>
        <source>Colour the ground by</source>
        <translation>Colorear terreno por</translation>
    </message>
    <message>
        <source>What grows on it</source>
        <translation>Cobertura</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>Pendiente</translation>
    </message>
    <message>
        <source>Contour interval</source>
        <translation>Curvas de nivel cada</translation>
    </message>
    <message>
        <source>0 draws none. Every fifth line is heavier.</source>
        <translation>Con 0 no se dibujan. Cada quinta curva es más gruesa.</translation>
    </message>
    <message>
        <source>Soil wetness</source>
        <translation>Humedad del suelo</translation>
    </message>
    <message>
        <source>From pale, dry soil (0) to dark, wet soil (1).</source>
        <translation>De suelo claro y seco (0) a suelo oscuro y húmedo (1).</translation>
    </message>
    <message>
        <source>Soil picture</source>
        <translation>Foto del suelo</translation>
    </message>
    <message>
        <source>A photograph of about 2 × 2 m, for the pattern of the tilled soil.</source>
        <translation>Una fotografía de unos 2 × 2 m, para el patrón del suelo labrado.</translation>
    </message>
    <message>
        <source>Aerial image</source>
        <translation>Imagen aérea</translation>
    </message>
    <message>
        <source>A georeferenced image, draped on the ground outside the crop.</source>
        <translation>Una imagen georreferenciada, superpuesta al terreno fuera del cultivo.</translation>
    </message>
    <message>
        <source>Boundary</source>
        <translation>Límite</translation>
    </message>
    <message>
        <source>Where the crop grows: GeoJSON, shapefile, GeoPackage or KML. With no DEM it gives a level field.</source>
        <translation>Dónde crece el cultivo: GeoJSON, shapefile, GeoPackage o KML. Sin MDE, da un campo plano.</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>Zonas</translation>
    </message>
    <message>
        <source>Polygons that can each have a treatment, or whose attributes drive a parameter.</source>
        <translation>Polígonos que pueden tener cada uno un tratamiento, o cuyos atributos controlan un parámetro.</translation>
    </message>
    <message>
        <source>Outlines, labels and legend</source>
        <translation>Contornos, rótulos y leyenda</translation>
    </message>
    <message>
        <source>Drawn where the camera is above the crop.</source>
        <translation>Se dibujan cuando la cámara está sobre el cultivo.</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Diseño</translation>
    </message>
    <message>
        <source>Lays the treatments out in plots of whole rows. The seed draws the order within blocks.</source>
        <translation>Distribuye los tratamientos en parcelas de hileras completas. La semilla aleatoria sortea el orden dentro de los bloques.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Strips</source>
        <translation>Franjas</translation>
    </message>
    <message>
        <source>Randomised blocks</source>
        <translation>Bloques al azar</translation>
    </message>
    <message>
        <source>Replicates</source>
        <translation>Repeticiones</translation>
    </message>
    <message>
        <source>How often each treatment appears.</source>
        <translation>Cuántas veces aparece cada tratamiento.</translation>
    </message>
    <message>
        <source>Rows in a plot</source>
        <translation>Hileras por parcela</translation>
    </message>
    <message>
        <source>The width of a plot or strip.</source>
        <translation>El ancho de una parcela o franja.</translation>
    </message>
    <message>
        <source>Plot length</source>
        <translation>Largo de parcela</translation>
    </message>
    <message>
        <source>In blocks. Strips run the length of the crop.</source>
        <translation>En el diseño de bloques. Las franjas abarcan todo el largo del cultivo.</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>Sets treatments beside each other, with one camera and one light.</source>
        <translation>Pone los tratamientos uno junto a otro, con la misma cámara y la misma luz.</translation>
    </message>
    <message>
        <source>One picture</source>
        <translation>Una imagen</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Lado a lado</translation>
    </message>
    <message>
        <source>2 × 2</source>
        <translation>2 × 2</translation>
    </message>
    <message>
        <source>Wipe</source>
        <translation>Cortina</translation>
    </message>
    <message>
        <source>Wipe at</source>
        <translation>Cortina en</translation>
    </message>
    <message>
        <source>Where the two pictures meet. In the window, drag the line.</source>
        <translation>Dónde se unen las dos imágenes. En la ventana, arrastre la línea.</translation>
    </message>
    <message>
        <source>Difference (ΔE00)</source>
        <translation>Diferencia (ΔE00)</translation>
    </message>
    <message>
        <source>Shows how far each pixel is from the first treatment&apos;s. Switch stunting off to compare leaf with leaf.</source>
        <translation>Muestra cuánto difiere cada píxel del primer tratamiento. Desactive la reducción del porte para comparar hoja con hoja.</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Ancho</translation>
    </message>
    <message>
        <source>Of a comparison sheet. Journals&apos; columns are about 85 mm, and their pages 180 mm.</source>
        <translation>De una figura comparativa. Las columnas de las revistas miden unos 85 mm, y sus páginas 180 mm.</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Resolución</translation>
    </message>
    <message>
        <source>Of a comparison sheet.</source>
        <translation>De una figura comparativa.</translation>
    </message>
    <message>
        <source>dpi</source>
        <translation>ppp</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Columnas</translation>
    </message>
    <message>
        <source>Of a sheet that varies one thing.</source>
        <translation>De una figura que varía un solo factor.</translation>
    </message>
    <message>
        <source>Date and time</source>
        <translation>Fecha y hora</translation>
    </message>
    <message>
        <source>Places the sun. With no UTC offset it is solar time at the field. The default is a summer morning.</source>
        <translation>Ubica el sol. Sin diferencia con UTC, es la hora solar del campo. El valor predeterminado es una mañana de verano.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date and time. Write it like %2.</source>
        <translation>&quot;%1&quot; no es una fecha y hora. Escríbala como %2.</translation>
    </message>
    <message>
        <source>Sun direction</source>
        <translation>Acimut del sol</translation>
    </message>
    <message>
        <source>Clockwise from north, in place of what the time gives.</source>
        <translation>En sentido horario desde el norte, en lugar del que resulta de la hora.</translation>
    </message>
    <message>
        <source>Sun height</source>
        <translation>Altura del sol</translation>
    </message>
    <message>
        <source>Above the horizon, in place of what the time gives.</source>
        <translation>Sobre el horizonte, en lugar de la que resulta de la hora.</translation>
    </message>
    <message>
        <source>Light from</source>
        <translation>Luz de</translation>
    </message>
    <message>
        <source>Which sources light the scene.</source>
        <translation>Qué fuentes iluminan la escena.</translation>
    </message>
    <message>
        <source>Sun and sky</source>
        <translation>Sol y cielo</translation>
    </message>
    <message>
        <source>Sun only</source>
        <translation>Solo sol</translation>
    </message>
    <message>
        <source>Sky only</source>
        <translation>Solo cielo</translation>
    </message>
    <message>
        <source>Sky</source>
        <translation>Cielo</translation>
    </message>
    <message>
        <source>Haze softens the shadows, and cloud removes them.</source>
        <translation>La bruma suaviza las sombras y las nubes las eliminan.</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Despejado</translation>
    </message>
    <message>
        <source>Hazy</source>
        <translation>Brumoso</translation>
    </message>
    <message>
        <source>Overcast</source>
        <translation>Cubierto</translation>
    </message>
    <message>
        <source>Haze</source>
        <translation>Bruma</translation>
    </message>
    <message>
        <source>Aerosol optical depth at 550 nm, in place of what the sky gives.</source>
        <translation>Espesor óptico de aerosoles a 550 nm, en lugar del que resulta del cielo.</translation>
    </message>
    <message>
        <source>Light in the canopy</source>
        <translation>Luz en el dosel</translation>
    </message>
    <message>
        <source>The paper (Miao et al. 2016) has the sun and reflected sky light alone, with none from other leaves or the soil.</source>
        <translation>El artículo (Miao et al. 2016) solo considera el sol y la luz del cielo reflejada, sin luz de otras hojas ni del suelo.</translation>
    </message>
    <message>
        <source>All of it</source>
        <translation>Toda</translation>
    </message>
    <message>
        <source>As in the paper</source>
        <translation>Como en el artículo</translation>
    </message>
    <message>
        <source>Drawn by</source>
        <translation>Motor</translation>
    </message>
    <message>
        <source>Path tracing follows every bounce of light. It takes most of a minute for a picture.</source>
        <translation>El trazado de rayos sigue cada rebote de la luz. Tarda casi un minuto por imagen.</translation>
    </message>
    <message>
        <source>Real time</source>
        <translation>Tiempo real</translation>
    </message>
    <message>
        <source>Path tracing (high quality)</source>
        <translation>Trazado de rayos (alta calidad)</translation>
    </message>
    <message>
        <source>Traced paths for each pixel. Four times as many halve the noise.</source>
        <translation>Trayectorias trazadas por píxel. Con cuatro veces más, el ruido baja a la mitad.</translation>
    </message>
    <message>
        <source>Smooth the noise</source>
        <translation>Suavizar el ruido</translation>
    </message>
    <message>
        <source>Of a traced picture. Without it, each pixel is the mean of its own paths.</source>
        <translation>De una imagen trazada. Sin esto, cada píxel es el promedio de sus propias trayectorias.</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Vista</translation>
    </message>
    <message>
        <source>A named camera.</source>
        <translation>Una cámara predefinida.</translation>
    </message>
    <message>
        <source>Leaf</source>
        <translation>Hoja</translation>
    </message>
    <message>
        <source>Plant</source>
        <translation>Planta</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Hilera</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Parcela</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Campo</translation>
    </message>
    <message>
        <source>Overhead</source>
        <translation>Cenital</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Calidad</translation>
    </message>
    <message>
        <source>How far out plants keep their detail. Automatic is the best where there is a graphics card.</source>
        <translation>Hasta qué distancia conservan su detalle las plantas. Automática usa la máxima si hay tarjeta gráfica.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automática</translation>
    </message>
    <message>
        <source>Fast</source>
        <translation>Rápida</translation>
    </message>
    <message>
        <source>Balanced</source>
        <translation>Equilibrada</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Máxima</translation>
    </message>
    <message>
        <source>Wireframe</source>
        <translation>Malla de alambre</translation>
    </message>
    <message>
        <source>Shows the triangles of the ground and of the near plants.</source>
        <translation>Muestra los triángulos del terreno y de las plantas cercanas.</translation>
    </message>
    <message>
        <source>The blade in the leaf view; 1 is the lowest. If not given, one that shows the deficiency well.</source>
        <translation>La lámina de la vista de hoja; 1 es la más baja. Si no se indica, una que muestre bien la deficiencia.</translation>
    </message>
    <message>
        <source>Leaf lit from</source>
        <translation>Luz de la hoja</translation>
    </message>
    <message>
        <source>The front</source>
        <translation>De frente</translation>
    </message>
    <message>
        <source>Behind</source>
        <translation>A contraluz</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>Visualización</translation>
    </message>
    <message>
        <source>Photo has a camera&apos;s contrast and saturation. Colorimetric has a fixed exposure and the plain sRGB curve.</source>
        <translation>Foto tiene el contraste y la saturación de una cámara. Colorimétrica tiene exposición fija y la curva sRGB simple.</translation>
    </message>
    <message>
        <source>Photo</source>
        <translation>Foto</translation>
    </message>
    <message>
        <source>Colorimetric</source>
        <translation>Colorimétrica</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>Exposición</translation>
    </message>
    <message>
        <source>Brightens or darkens the photo display. Each step doubles the light.</source>
        <translation>Aclara u oscurece la visualización Foto. Cada paso duplica la luz.</translation>
    </message>
    <message>
        <source>EV</source>
        <translation>EV</translation>
    </message>
    <message>
        <source>Scale bar and north arrow</source>
        <translation>Escala y flecha del norte</translation>
    </message>
    <message>
        <source>In the views where they make sense. Comparison sheets always have them.</source>
        <translation>En las vistas donde tienen sentido. Las figuras comparativas siempre las llevan.</translation>
    </message>
    <message>
        <source>Lens flare</source>
        <translation>Destellos de lente</translation>
    </message>
    <message>
        <source>Glare and ghosts when the sun is in the picture.</source>
        <translation>Resplandor y reflejos cuando el sol está en la imagen.</translation>
    </message>
    <message>
        <source>Leaf chemistry</source>
        <translation>Química foliar</translation>
    </message>
    <message>
        <source>Leaf model and textures</source>
        <translation>Modelo de hoja y texturas</translation>
    </message>
    <message>
        <source>Deficiency severity</source>
        <translation>Severidad de la deficiencia</translation>
    </message>
    <message>
        <source>Crop</source>
        <translation>Cultivo</translation>
    </message>
    <message>
        <source>Terrain</source>
        <translation>Terreno</translation>
    </message>
    <message>
        <source>Ground</source>
        <translation>Suelo</translation>
    </message>
    <message>
        <source>Boundary and zones</source>
        <translation>Límite y zonas</translation>
    </message>
    <message>
        <source>Trial</source>
        <translation>Ensayo</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Luz</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Comparación</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Figura</translation>
    </message>
    <message>
        <source>Mission</source>
        <translation>Misión</translation>
    </message>
    <message>
        <source>Cameras and vehicles</source>
        <translation>Cámaras y vehículos</translation>
    </message>
    <message>
        <source>Healthy</source>
        <translation>Sana</translation>
    </message>
    <message>
        <source>Senescent</source>
        <translation>Senescente</translation>
    </message>
    <message>
        <source>Albino</source>
        <translation>Albina</translation>
    </message>
    <message>
        <source>Miao 2016, Fig. 2%1</source>
        <translation>Miao 2016, Fig. 2%1</translation>
    </message>
    <message>
        <source>This picture carries no scene. Use a PNG as Fieldlight exported it; editors often remove the scene.</source>
        <translation>Esta imagen no contiene una escena. Use un PNG tal como lo exportó Fieldlight; los editores suelen quitar la escena.</translation>
    </message>
    <message>
        <source>A newer Fieldlight saved this scene, in format version %1; this one reads up to version %2. Update Fieldlight to open it. The file is unchanged.</source>
        <translation>Un Fieldlight más reciente guardó esta escena, en la versión de formato %1; este lee hasta la versión %2. Actualice Fieldlight para abrirla. El archivo no se modificó.</translation>
    </message>
    <message>
        <source>This is not a Fieldlight scene. Choose a .fieldlight file that Fieldlight saved.</source>
        <translation>Esta no es una escena de Fieldlight. Elija un archivo .fieldlight guardado por Fieldlight.</translation>
    </message>
    <message>
        <source>These are not understood, and are left out: %1.</source>
        <translation>Lo siguiente no se entiende y se omite: %1.</translation>
    </message>
    <message>
        <source>Scenes are saved as .fieldlight files. End the name so.</source>
        <translation>Las escenas se guardan como archivos .fieldlight. Termine el nombre así.</translation>
    </message>
    <message>
        <source>This is further away than any place on Earth. Remove the camera.</source>
        <translation>Esto queda más lejos que cualquier lugar de la Tierra. Quite la cámara.</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>Testigo</translation>
    </message>
    <message>
        <source>Treatment</source>
        <translation>Tratamiento</translation>
    </message>
    <message>
        <source>A scene holds at most %1 treatments. Remove one, or map an attribute to a parameter.</source>
        <translation>Una escena admite como máximo %1 tratamientos. Quite uno, o vincule un atributo a un parámetro.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not the next point of a curve. Write them in rising order, like 100:0.7,150:0.</source>
        <translation>&quot;%1&quot; no es el siguiente punto de una curva. Escríbalos en orden ascendente, como 100:0.7,150:0.</translation>
    </message>
    <message>
        <source>The plant has no leaf of rank %1. Choose a rank from 1 to %2.</source>
        <translation>La planta no tiene hoja número %1. Elija un número de 1 a %2.</translation>
    </message>
    <message>
        <source>Growing the crop</source>
        <translation>Generando el cultivo</translation>
    </message>
    <message>
        <source>The zones look alike until they are given treatments (--assign) or an attribute drives a parameter (--drive).</source>
        <translation>Las zonas se ven iguales hasta que se les asignan tratamientos (--assign) o un atributo controla un parámetro (--drive).</translation>
    </message>
    <message>
        <source>There is no zone called &quot;%1&quot; to give a treatment to.</source>
        <translation>No hay ninguna zona llamada &quot;%1&quot; a la cual asignar un tratamiento.</translation>
    </message>
    <message>
        <source>%1 of its shapes miss the terrain, by up to %2 m, and are left out: %3. Check that the DEM covers them.</source>
        <translation>%1 de sus geometrías quedan fuera del terreno, hasta por %2 m, y se omiten: %3. Verifique que el MDE las cubra.</translation>
    </message>
    <message>
        <source>Preparing the terrain</source>
        <translation>Preparando el terreno</translation>
    </message>
    <message>
        <source>The boundary</source>
        <translation>El límite</translation>
    </message>
    <message>
        <source>All the ground is too steep to plant. Check the cell size and the height unit, or allow a steeper slope (--max-slope).</source>
        <translation>Todo el terreno es demasiado empinado para sembrar. Revise el tamaño de celda y la unidad de altura, o permita una pendiente mayor (--max-slope).</translation>
    </message>
    <message>
        <source>It encloses no ground. Check its coordinates, or draw it again.</source>
        <translation>No encierra ninguna superficie. Revise sus coordenadas o vuelva a dibujarlo.</translation>
    </message>
    <message>
        <source>%1% of it lies where the DEM has no data, so the ground there is made up.</source>
        <translation>El %1% queda donde el MDE no tiene datos, así que allí el terreno es inventado.</translation>
    </message>
    <message>
        <source>The mesh could not be encoded (%1). Try a smaller one.</source>
        <translation>No se pudo codificar la malla (%1). Pruebe con una más pequeña.</translation>
    </message>
    <message>
        <source>Plants are written as GLB. End the name in .glb.</source>
        <translation>Las plantas se guardan como GLB. Termine el nombre en .glb.</translation>
    </message>
    <message>
        <source>No plant stands in the plot. Point the view at the crop, or make the plot larger.</source>
        <translation>No hay plantas en la parcela. Apunte la vista al cultivo o agrande la parcela.</translation>
    </message>
    <message>
        <source>Baking the colours</source>
        <translation>Incorporando los colores</translation>
    </message>
    <message>
        <source>It has %1 × %2 cells, and one mesh can be made of %3 million. Clip it, or export tiles.</source>
        <translation>Tiene %1 × %2 celdas, y una malla admite %3 millones. Recórtelo o exporte teselas.</translation>
    </message>
    <message>
        <source>Reading the terrain</source>
        <translation>Leyendo el terreno</translation>
    </message>
    <message>
        <source>It has no map coordinates. Export it in metres from its centre.</source>
        <translation>No tiene coordenadas de mapa. Expórtelo en metros desde su centro.</translation>
    </message>
    <message>
        <source>Triangulating</source>
        <translation>Triangulando</translation>
    </message>
    <message>
        <source>%1 cells have too few neighbours with data to be part of a triangle, and are left out.</source>
        <translation>%1 celdas tienen muy pocas vecinas con datos para formar parte de un triángulo, y se omiten.</translation>
    </message>
    <message>
        <source>Meshes are written as PLY, OBJ or GLB. End the name in .ply, .obj or .glb.</source>
        <translation>Las mallas se guardan como PLY, OBJ o GLB. Termine el nombre en .ply, .obj o .glb.</translation>
    </message>
    <message>
        <source>GLB has too few digits for map coordinates. Use PLY or OBJ.</source>
        <translation>GLB no tiene dígitos suficientes para coordenadas de mapa. Use PLY u OBJ.</translation>
    </message>
    <message>
        <source>The mission would take more than %1 pictures or %2 hours. Fly higher, overlap less, use more vehicles, or draw a smaller boundary.</source>
        <translation>La misión requeriría más de %1 imágenes o %2 horas. Vuele más alto, reduzca el traslape, use más vehículos o dibuje un límite más pequeño.</translation>
    </message>
    <message>
        <source>No crop grows here, so there is nothing to scout. Draw a boundary, or allow steeper slopes.</source>
        <translation>Aquí no hay cultivo, así que no hay nada que monitorear. Dibuje un límite o permita pendientes mayores.</translation>
    </message>
    <message>
        <source>The field has work for only %1 of %2 vehicles of one kind. The others stay at home.</source>
        <translation>El campo solo da trabajo a %1 de %2 vehículos de un mismo tipo. Los demás se quedan en la base.</translation>
    </message>
    <message>
        <source>A target lies more than 5 km from the crop. Choose one on the field.</source>
        <translation>Un destino está a más de 5 km del cultivo. Elija uno dentro del campo.</translation>
    </message>
    <message>
        <source>A mission needs a field. Choose the field view, on the DEM of a field.</source>
        <translation>Una misión necesita un campo. Elija la vista Campo, con el MDE de un campo.</translation>
    </message>
    <message>
        <source>The mission has no vehicles. Add a drone or a rover.</source>
        <translation>La misión no tiene vehículos. Agregue un dron o un robot.</translation>
    </message>
    <message>
        <source>At this altitude the drones would fly into the crop. Fly higher.</source>
        <translation>A esta altura los drones chocarían con el cultivo. Vuele más alto.</translation>
    </message>
    <message>
        <source>One side of the camera&apos;s picture is more than 2.5 times the other. Set both its width and its height.</source>
        <translation>Un lado de la imagen de la cámara mide más de 2.5 veces el otro. Defina tanto el ancho como el alto.</translation>
    </message>
    <message>
        <source>Some vehicles are stuck, and the mission does not end. Use fewer, or another seed.</source>
        <translation>Algunos vehículos están atascados y la misión no termina. Use menos, u otra semilla aleatoria.</translation>
    </message>
    <message>
        <source>Mean colour</source>
        <translation>Color medio</translation>
    </message>
    <message>
        <source>The most changed patches of %1 m</source>
        <translation>Los sectores de %1 m con mayor cambio</translation>
    </message>
    <message>
        <source>ΔE00 from the control</source>
        <translation>ΔE00 respecto al testigo</translation>
    </message>
    <message>
        <source>Synthetic. The dotted line is the threshold, ΔE00 %1. Plants keep their size, so only colour counts. Severity is an illustrative scale.</source>
        <translation>Datos sintéticos. La línea punteada es el umbral, ΔE00 %1. Las plantas conservan su tamaño, así que solo cuenta el color. La severidad es una escala ilustrativa.</translation>
    </message>
    <message>
        <source>What a drone can see</source>
        <translation>Lo que puede ver un dron</translation>
    </message>
    <message>
        <source>It is damaged. Delete it, and run the sweep again.</source>
        <translation>Está dañado. Elimínelo y vuelva a ejecutar el barrido.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; changes only a vehicle&apos;s camera. Take the pictures from a drone or a rover.</source>
        <translation>&quot;%1&quot; solo cambia la cámara de un vehículo. Tome las imágenes desde un dron o un robot.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; needs a number of values, as in cab=10..60/6, or a number of pictures to draw at random.</source>
        <translation>&quot;%1&quot; necesita una cantidad de valores, como en cab=10..60/6, o una cantidad de imágenes al azar.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is varied twice. List all its values at once.</source>
        <translation>&quot;%1&quot; se varía dos veces. Indique todos sus valores juntos.</translation>
    </message>
    <message>
        <source>Nothing is varied. Write a scene option and its values, like nitrogen=0,0.4,0.8.</source>
        <translation>No se varía nada. Escriba una opción de escena y sus valores, como nitrogen=0,0.4,0.8.</translation>
    </message>
    <message>
        <source>A quotation mark opens here and never closes. Remove it, or add the other.</source>
        <translation>Aquí se abren comillas que nunca se cierran. Quítelas o agregue las de cierre.</translation>
    </message>
    <message>
        <source>This workbook is damaged, empty or locked with a password. Save it again as XLSX, ODS or CSV.</source>
        <translation>Este libro está dañado, vacío o protegido con contraseña. Vuelva a guardarlo como XLSX, ODS o CSV.</translation>
    </message>
    <message>
        <source>This is not a table. Use CSV, TSV, XLSX or ODS.</source>
        <translation>Esto no es una tabla. Use CSV, TSV, XLSX u ODS.</translation>
    </message>
    <message>
        <source>It or the field&apos;s DEM does not say where it lies, so the two cannot be joined. Use files that both have a coordinate system.</source>
        <translation>Este archivo o el MDE del campo no indica su ubicación, así que no se pueden unir. Use archivos que tengan ambos un sistema de coordenadas.</translation>
    </message>
    <message>
        <source>It has no data within %1 km of the field&apos;s DEM. Choose a regional DEM that surrounds the field.</source>
        <translation>No tiene datos a menos de %1 km del MDE del campo. Elija un MDE regional que rodee el campo.</translation>
    </message>
    <message>
        <source>It has no data at the field&apos;s DEM, so the land between them is made up.</source>
        <translation>No tiene datos junto al MDE del campo, así que el terreno entre ambos es inventado.</translation>
    </message>
    <message>
        <source>Its heights differ from the field&apos;s by about %1 m, so the join slopes. Check the height unit and the datum of both.</source>
        <translation>Sus alturas difieren de las del campo en unos %1 m, así que la unión queda inclinada. Revise la unidad de altura y el datum de ambos.</translation>
    </message>
    <message>
        <source>Every cell is marked as having no data. Check that the clip covers your field.</source>
        <translation>Todas las celdas están marcadas como sin datos. Verifique que el recorte cubra su campo.</translation>
    </message>
    <message>
        <source>%1 cells hold %2, which the file does not declare as nodata. They are treated as nodata. Declare it in the file to silence this.</source>
        <translation>%1 celdas contienen %2, que el archivo no declara como nodata. Se tratan como celdas sin datos. Declárelo en el archivo para evitar este aviso.</translation>
    </message>
    <message>
        <source>The raster lies at an angle to north, and is drawn averaged down to %1 × %2 cells. For full detail, reproject it so that north is up.</source>
        <translation>El ráster está girado respecto al norte y se dibuja promediado a %1 × %2 celdas. Para ver todo el detalle, reproyéctelo con el norte hacia arriba.</translation>
    </message>
    <message>
        <source>Heights run from %1 to %2 m across %3 m, which no land does. Check the height unit (--z-unit) and the cell size (--cell-size).</source>
        <translation>Las alturas van de %1 a %2 m en una distancia de %3 m, algo imposible en un terreno real. Revise la unidad de altura (--z-unit) y el tamaño de celda (--cell-size).</translation>
    </message>
    <message>
        <source>Too few cells have data to make ground of. Check that the clip covers your field.</source>
        <translation>Hay muy pocas celdas con datos para formar el terreno. Verifique que el recorte cubra su campo.</translation>
    </message>
    <message>
        <source>Sample field (synthetic)</source>
        <translation>Campo de ejemplo (sintético)</translation>
    </message>
    <message>
        <source>Part of it cannot be read: it is damaged, cut short or gone. Copy or download it again.</source>
        <translation>Una parte no se puede leer: está dañada, incompleta o ya no existe. Vuelva a copiar o descargar el archivo.</translation>
    </message>
    <message>
        <source>The file holds several rasters, and the first is used. For another, save it as a file of its own.</source>
        <translation>El archivo contiene varios rásteres y se usa el primero. Para usar otro, guárdelo en un archivo aparte.</translation>
    </message>
    <message>
        <source>This is not an elevation raster, or it is damaged. Use a GeoTIFF, ASC, HGT, gridded XYZ or another raster that GDAL reads.</source>
        <translation>Este no es un ráster de elevación, o está dañado. Use GeoTIFF, ASC, HGT, XYZ en cuadrícula u otro ráster que lea GDAL.</translation>
    </message>
    <message>
        <source>This is a colour picture, not an elevation model. Choose a raster with one band of heights.</source>
        <translation>Esta es una imagen en color, no un modelo de elevación. Elija un ráster con una sola banda de alturas.</translation>
    </message>
    <message>
        <source>The folder holds no elevation rasters. Choose one with GeoTIFF, IMG, ASC or HGT tiles.</source>
        <translation>La carpeta no contiene rásteres de elevación. Elija una con teselas GeoTIFF, IMG, ASC o HGT.</translation>
    </message>
    <message>
        <source>Only tiles that say where they lie, with north up, can be joined. Open this one alone, or merge the tiles in a GIS.</source>
        <translation>Solo se pueden unir teselas georreferenciadas y con el norte hacia arriba. Abra esta sola, o combine las teselas en un SIG.</translation>
    </message>
    <message>
        <source>Its coordinate system is not that of the first tile. Reproject the tiles to one system.</source>
        <translation>Su sistema de coordenadas no es el de la primera tesela. Reproyecte las teselas a un mismo sistema.</translation>
    </message>
    <message>
        <source>Its heights are scaled otherwise than the first tile&apos;s. Merge the tiles in a GIS.</source>
        <translation>Sus alturas tienen una escala distinta a la de la primera tesela. Combine las teselas en un SIG.</translation>
    </message>
    <message>
        <source>The tiles could not be joined (%1). Merge them in a GIS.</source>
        <translation>No se pudieron unir las teselas (%1). Combínelas en un SIG.</translation>
    </message>
    <message>
        <source>The file is damaged or cut short (%1). Copy or download it again.</source>
        <translation>El archivo está dañado o incompleto (%1). Vuelva a copiarlo o descargarlo.</translation>
    </message>
    <message>
        <source>The file is no longer there, so the ground is drawn coarser. Put it back and open it again.</source>
        <translation>El archivo ya no está, así que el terreno se dibuja con menos detalle. Devuélvalo a su lugar y ábralo de nuevo.</translation>
    </message>
    <message>
        <source>Part of it cannot be read (%1), so the ground there is drawn coarser. Copy or download it again.</source>
        <translation>Una parte no se puede leer (%1), así que allí el terreno se dibuja con menos detalle. Vuelva a copiar o descargar el archivo.</translation>
    </message>
    <message>
        <source>The heights have no unit, and are taken as feet, like the map coordinates. If they are metres, set the height unit (--z-unit m).</source>
        <translation>Las alturas no tienen unidad y se toman como pies, igual que las coordenadas del mapa. Si son metros, defina la unidad de altura (--z-unit m).</translation>
    </message>
    <message>
        <source>The height unit &quot;%1&quot; is not known, and is taken as metres. If that is wrong, set the height unit (--z-unit).</source>
        <translation>La unidad de altura &quot;%1&quot; es desconocida y se toma como metros. Si no es correcto, defina la unidad de altura (--z-unit).</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no coordinate system that is known. Write it like EPSG:32615.</source>
        <translation>&quot;%1&quot; no es un sistema de coordenadas conocido. Escríbalo como EPSG:32615.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no longitude and latitude. Write them like -93.75,41.92.</source>
        <translation>&quot;%1&quot; no es una longitud y latitud. Escríbalas como -93.75,41.92.</translation>
    </message>
    <message>
        <source>There is no coordinate system. The coordinates look like degrees, and are taken as WGS 84.</source>
        <translation>No hay sistema de coordenadas. Las coordenadas parecen grados y se toman como WGS 84.</translation>
    </message>
    <message>
        <source>The file does not say where it lies, so cells are taken as %1 m wide.</source>
        <translation>El archivo no indica su ubicación, así que se asumen celdas de %1 m de ancho.</translation>
    </message>
    <message>
        <source>The coordinates are no place on Earth in &quot;%1&quot;, so cells are taken as %2 m wide.</source>
        <translation>En &quot;%1&quot; las coordenadas no corresponden a ningún lugar de la Tierra, así que se asumen celdas de %2 m de ancho.</translation>
    </message>
    <message>
        <source>If that is wrong, set the cell size (--cell-size).</source>
        <translation>Si no es correcto, defina el tamaño de celda (--cell-size).</translation>
    </message>
    <message>
        <source>At most %1 ground layers can have pictures. Give the others a built-in pattern.</source>
        <translation>Como máximo %1 capas del terreno pueden tener imagen. Asigne a las demás un patrón integrado.</translation>
    </message>
    <message>
        <source>Cells hold %1, which the file does not declare as nodata. They are treated as nodata. Declare it in the file to silence this.</source>
        <translation>Hay celdas con %1, que el archivo no declara como nodata. Se tratan como celdas sin datos. Declárelo en el archivo para evitar este aviso.</translation>
    </message>
    <message>
        <source>No cell has data that can be read. Check that the file is whole, and covers your field.</source>
        <translation>Ninguna celda tiene datos legibles. Verifique que el archivo esté completo y cubra su campo.</translation>
    </message>
    <message>
        <source>Its coordinates are no place on Earth.</source>
        <translation>Sus coordenadas no corresponden a ningún lugar de la Tierra.</translation>
    </message>
    <message>
        <source>north</source>
        <translation>norte</translation>
    </message>
    <message>
        <source>north-east</source>
        <translation>noreste</translation>
    </message>
    <message>
        <source>east</source>
        <translation>este</translation>
    </message>
    <message>
        <source>south-east</source>
        <translation>sureste</translation>
    </message>
    <message>
        <source>south</source>
        <translation>sur</translation>
    </message>
    <message>
        <source>south-west</source>
        <translation>suroeste</translation>
    </message>
    <message>
        <source>west</source>
        <translation>oeste</translation>
    </message>
    <message>
        <source>north-west</source>
        <translation>noroeste</translation>
    </message>
    <message>
        <source>It misses the terrain by %1, to the %2.</source>
        <translation>Queda fuera del terreno, a %1 hacia el %2.</translation>
    </message>
    <message>
        <source>It or the terrain has no coordinate system, so both are taken to share one.</source>
        <translation>Este archivo o el terreno no tiene sistema de coordenadas, así que se asume que comparten el mismo.</translation>
    </message>
    <message>
        <source>There is no coordinate system. The coordinates are taken as longitude and latitude.</source>
        <translation>No hay sistema de coordenadas. Las coordenadas se toman como longitud y latitud.</translation>
    </message>
    <message>
        <source>The terrain does not say where it lies, so this cannot be placed on it. Use a DEM with a coordinate system, or none at all.</source>
        <translation>El terreno no indica su ubicación, así que esto no se puede colocar sobre él. Use un MDE con sistema de coordenadas, o ningún MDE.</translation>
    </message>
    <message>
        <source>Check that it is of this field, that its coordinate system is right, and that longitude comes before latitude.</source>
        <translation>Verifique que sea de este campo, que su sistema de coordenadas sea correcto y que la longitud vaya antes que la latitud.</translation>
    </message>
    <message>
        <source>Building overviews, once</source>
        <translation>Creando pirámides (solo una vez)</translation>
    </message>
    <message>
        <source>It does not say where it lies. Use a GeoTIFF, or put its world file beside it.</source>
        <translation>No indica su ubicación. Use un GeoTIFF, o ponga a su lado su archivo de georreferencia (world file).</translation>
    </message>
    <message>
        <source>This is not a raster, or it is damaged. Use a GeoTIFF.</source>
        <translation>Esto no es un ráster, o está dañado. Use un GeoTIFF.</translation>
    </message>
    <message>
        <source>It has no data where the terrain lies. Check that it is of this field.</source>
        <translation>No tiene datos donde está el terreno. Verifique que sea de este campo.</translation>
    </message>
    <message>
        <source>It has no coordinate system (--crs) and no coordinates, so it has no place on a globe. Give the longitude and latitude of its middle (--centre), and its cell size (--cell-size).</source>
        <translation>No tiene sistema de coordenadas (--crs) ni coordenadas, así que no se puede ubicar en un globo. Indique la longitud y latitud de su centro (--centre) y su tamaño de celda (--cell-size).</translation>
    </message>
    <message>
        <source>Its coordinates are no place on Earth in &quot;%1&quot;. Name the right coordinate system (--crs).</source>
        <translation>En &quot;%1&quot; sus coordenadas no corresponden a ningún lugar de la Tierra. Indique el sistema de coordenadas correcto (--crs).</translation>
    </message>
    <message>
        <source>The EGM96 geoid is not installed. Install PROJ&apos;s data (proj-data), or give the shift in metres (--geoid).</source>
        <translation>El geoide EGM96 no está instalado. Instale los datos de PROJ (proj-data), o indique la corrección en metros (--geoid).</translation>
    </message>
    <message>
        <source>That would be %1 tiles, and the limit is %2 million. Choose a lower deepest zoom (--max-zoom).</source>
        <translation>Serían %1 teselas, y el límite es de %2 millones. Elija un zoom máximo menor (--max-zoom).</translation>
    </message>
    <message>
        <source>Zoom %1 is too coarse for the error to be held at every cell. This DEM&apos;s own zoom is %2.</source>
        <translation>El zoom %1 tiene muy poco detalle para respetar el error en todas las celdas. El zoom propio de este MDE es %2.</translation>
    </message>
    <message>
        <source>Making tiles</source>
        <translation>Creando teselas</translation>
    </message>
    <message>
        <source>The surface would need more than %1 million triangles. Allow a larger error.</source>
        <translation>La superficie necesitaría más de %1 millones de triángulos. Permita un error mayor.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a wavelength from %2 to %3 nm. Write the bands like 550,670,800, or as drone or all.</source>
        <translation>&quot;%1&quot; no es una longitud de onda de %2 a %3 nm. Escriba las bandas como 550,670,800, o bien drone o all.</translation>
    </message>
    <message>
        <source>Only PROSPECT-D has a spectrum. Choose that leaf model (--model prospect-d) for bands, NDVI and NDRE.</source>
        <translation>Solo PROSPECT-D tiene espectro. Elija ese modelo de hoja (--model prospect-d) para bandas, NDVI y NDRE.</translation>
    </message>
    <message>
        <source>The globe has no crop to trace. Draw it with the real-time engine, or open the DEM of a field.</source>
        <translation>El globo no tiene cultivo que trazar. Dibújelo con el motor en tiempo real, o abra el MDE de un campo.</translation>
    </message>
    <message>
        <source>The ray tracer does not run on this processor. Use the real-time engine.</source>
        <translation>El trazado de rayos no funciona en este procesador. Use el motor en tiempo real.</translation>
    </message>
    <message>
        <source>There is no light to measure reflectance by. Put the sun above the horizon, and light the scene from sun and sky.</source>
        <translation>No hay luz con la cual medir la reflectancia. Ponga el sol sobre el horizonte e ilumine la escena con sol y cielo.</translation>
    </message>
    <message>
        <source>The grey card is outside the picture, burnt out or black. Outline it again, or take the picture with another exposure.</source>
        <translation>La tarjeta gris está fuera de la imagen, sobreexpuesta o negra. Vuelva a delimitarla, o tome la foto con otra exposición.</translation>
    </message>
    <message>
        <source>No 24-patch colour chart lies within these corners, or it is burnt out. Mark the centres of its four corner patches, in order round the chart.</source>
        <translation>No hay una carta de color de 24 parches entre estas esquinas, o está sobreexpuesta. Marque el centro de los cuatro parches de las esquinas, en orden alrededor de la carta.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; could be leaf structure or nitrogen, so it is not used. If it is leaf structure, call it &quot;structure&quot; (--column N=structure).</source>
        <translation>&quot;%1&quot; podría ser estructura foliar o nitrógeno, así que no se usa. Si es estructura foliar, llámela &quot;structure&quot; (--column N=structure).</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not used, as its unit is not an amount per leaf area. Convert it to µg/cm², mg/m², µmol/m² or g/m².</source>
        <translation>&quot;%1&quot; no se usa, porque su unidad no es una cantidad por área foliar. Conviértala a µg/cm², mg/m², µmol/m² o g/m².</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not used, as an earlier column holds the same thing. To use it, set the other aside.</source>
        <translation>&quot;%1&quot; no se usa, porque una columna anterior contiene lo mismo. Para usarla, descarte la otra.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not used, as a colour needs all three of its columns.</source>
        <translation>&quot;%1&quot; no se usa, porque un color necesita sus tres columnas.</translation>
    </message>
    <message>
        <source>red</source>
        <translation>rojo</translation>
    </message>
    <message>
        <source>green</source>
        <translation>verde</translation>
    </message>
    <message>
        <source>blue</source>
        <translation>azul</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>No se usa</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Sample (rows kept together)</source>
        <translation>Muestra (filas agrupadas)</translation>
    </message>
    <message>
        <source>Chlorophyll a+b</source>
        <translation>Clorofila a+b</translation>
    </message>
    <message>
        <source>Chlorophyll a</source>
        <translation>Clorofila a</translation>
    </message>
    <message>
        <source>Chlorophyll b</source>
        <translation>Clorofila b</translation>
    </message>
    <message>
        <source>SPAD, as chlorophyll</source>
        <translation>SPAD, como clorofila</translation>
    </message>
    <message>
        <source>Specific leaf area, as dry matter</source>
        <translation>Área foliar específica, como materia seca</translation>
    </message>
    <message>
        <source>%1, as one colour</source>
        <translation>%1, como un solo color</translation>
    </message>
    <message>
        <source>%1 spectrum</source>
        <translation>Espectro de %1</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simulada</translation>
    </message>
    <message>
        <source>Its colour profile is damaged, or is not for RGB. Export the picture again as sRGB.</source>
        <translation>Su perfil de color está dañado o no es para RGB. Vuelva a exportar la imagen como sRGB.</translation>
    </message>
    <message>
        <source>After correction the chart&apos;s own patches are off by ΔE00 %1.</source>
        <translation>Tras la corrección, los parches de la propia carta se desvían en ΔE00 %1.</translation>
    </message>
    <message>
        <source>Light the chart evenly, with no glare.</source>
        <translation>Ilumine la carta de manera uniforme, sin reflejos.</translation>
    </message>
    <message>
        <source>A grey card corrects exposure and white balance, but not a camera&apos;s contrast and saturation. A colour chart does.</source>
        <translation>Una tarjeta gris corrige la exposición y el balance de blancos, pero no el contraste ni la saturación de la cámara. Una carta de color sí.</translation>
    </message>
    <message>
        <source>The colours are uncalibrated: they depend on the light and the camera as much as on the leaf. Mark a grey card or a colour chart.</source>
        <translation>Los colores no están calibrados: dependen de la luz y de la cámara tanto como de la hoja. Marque una tarjeta gris o una carta de color.</translation>
    </message>
    <message>
        <source>The patch &quot;%1&quot; is outside the picture, which is %2 × %3, or is all glare. Outline it again.</source>
        <translation>El área &quot;%1&quot; está fuera de la imagen, que mide %2 × %3, o es toda reflejo. Vuelva a delimitarla.</translation>
    </message>
    <message>
        <source>%1% of &quot;%2&quot; is glare, and is left out.</source>
        <translation>El %1% de &quot;%2&quot; es reflejo y se omite.</translation>
    </message>
    <message>
        <source>No leaf gives back more light than falls on it. Check the scale of the colours.</source>
        <translation>Ninguna hoja devuelve más luz de la que recibe. Revise la escala de los colores.</translation>
    </message>
    <message>
        <source>No leaf has this colour: the nearest is ΔE00 %1 away. Check the RGB space, the exposure and the white balance.</source>
        <translation>Ninguna hoja tiene este color: el más cercano está a ΔE00 %1. Revise el espacio RGB, la exposición y el balance de blancos.</translation>
    </message>
    <message>
        <source>Fitted chlorophyll against %1 lab values: RMSE %2 µg/cm², with %3% inside their intervals.</source>
        <translation>Clorofila ajustada frente a %1 valores de laboratorio: RMSE %2 µg/cm², con el %3% dentro de sus intervalos.</translation>
    </message>
    <message>
        <source>Cab</source>
        <translation>Cab</translation>
    </message>
    <message>
        <source>R meas.</source>
        <translation>R med.</translation>
    </message>
    <message>
        <source>T meas.</source>
        <translation>T med.</translation>
    </message>
    <message>
        <source>sim.</source>
        <translation>sim.</translation>
    </message>
    <message>
        <source>Error in R G B</source>
        <translation>Error en R G B</translation>
    </message>
    <message>
        <source>These are the first %1 samples. The CSV export has all.</source>
        <translation>Estas son las primeras %1 muestras. La exportación a CSV las incluye todas.</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Mean ΔE00</source>
        <translation>ΔE00 medio</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Mediana</translation>
    </message>
    <message>
        <source>95th pct.</source>
        <translation>Pct. 95</translation>
    </message>
    <message>
        <source>Mean error R G B</source>
        <translation>Error medio R G B</translation>
    </message>
    <message>
        <source>Bias R G B</source>
        <translation>Sesgo R G B</translation>
    </message>
    <message>
        <source>ΔE00 is the CIEDE2000 colour difference: about 1 can just be seen, and 5 is plain side by side. Errors are simulated less measured, in linear sRGB under D65. A model is of use only where it beats the mean colour.</source>
        <translation>ΔE00 es la diferencia de color CIEDE2000: cerca de 1 apenas se percibe, y 5 es evidente lado a lado. Los errores son el valor simulado menos el medido, en sRGB lineal bajo D65. Un modelo solo es útil si supera al color medio.</translation>
    </message>
    <message>
        <source>The calibrated errors are cross-validated in %1 folds. A calibration carries over poorly to other instruments and crops.</source>
        <translation>Los errores calibrados provienen de una validación cruzada con %1 particiones. Una calibración se traslada mal a otros instrumentos y cultivos.</translation>
    </message>
    <message>
        <source>Leaf colours, measured and simulated</source>
        <translation>Colores de hoja, medidos y simulados</translation>
    </message>
    <message>
        <source>How the table was read</source>
        <translation>Cómo se leyó la tabla</translation>
    </message>
    <message>
        <source>Validation of %1</source>
        <translation>Validación de %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2, outside the range %3 of the other rows. Correct it.</source>
        <translation>&quot;%1&quot; es %2, fuera del rango %3 de las demás filas. Corríjalo.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is &quot;%2&quot;, which is not a number. Correct it, or empty the cell.</source>
        <translation>&quot;%1&quot; es &quot;%2&quot;, que no es un número. Corríjalo o vacíe la celda.</translation>
    </message>
    <message>
        <source>%1 has no value near %2 nm. A colour needs 450 to 680 nm, in steps of 30 nm at most.</source>
        <translation>%1 no tiene ningún valor cerca de %2 nm. Un color necesita de 450 a 680 nm, en pasos de 30 nm como máximo.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2, which is outside L*a*b*. Correct it.</source>
        <translation>&quot;%1&quot; es %2, que está fuera de L*a*b*. Corríjalo.</translation>
    </message>
    <message>
        <source>%1 has only %2 of its three values. Fill in the rest.</source>
        <translation>%1 tiene solo %2 de sus tres valores. Complete el resto.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is &quot;%2&quot;, which is not a colour. Write it like #4a5b36.</source>
        <translation>&quot;%1&quot; es &quot;%2&quot;, que no es un color. Escríbalo como #4a5b36.</translation>
    </message>
    <message>
        <source>The row has %1 cells, and the header only %2. Look for a stray separator.</source>
        <translation>La fila tiene %1 celdas y el encabezado solo %2. Busque un separador de más.</translation>
    </message>
    <message>
        <source>The row has no colour.</source>
        <translation>La fila no tiene color.</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>línea %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2, below the limit of %3. Correct it, or empty the cell.</source>
        <translation>&quot;%1&quot; es %2, por debajo del límite de %3. Corríjalo o vacíe la celda.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2, above the limit of %3. If the column is in another unit, such as µmol/m² or g/m², put that in its header.</source>
        <translation>&quot;%1&quot; es %2, por encima del límite de %3. Si la columna está en otra unidad, como µmol/m² o g/m², indíquela en su encabezado.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no unit, and is too high for %2, so it is read as %3. If that is wrong, put the unit in its header.</source>
        <translation>&quot;%1&quot; no tiene unidad y es demasiado alto para %2, así que se lee como %3. Si no es correcto, indique la unidad en su encabezado.</translation>
    </message>
    <message>
        <source>%1 is read as sRGB (--rgb-space).</source>
        <translation>%1 se lee como sRGB (--rgb-space).</translation>
    </message>
    <message>
        <source>%1 is read as linear RGB (--rgb-space).</source>
        <translation>%1 se lee como RGB lineal (--rgb-space).</translation>
    </message>
    <message>
        <source>Numbers such as 1,234 are read with the comma as a decimal mark. If it marks thousands, remove it.</source>
        <translation>Los números como 1,234 se leen con la coma como separador decimal. Si separa miles, quítela.</translation>
    </message>
    <message>
        <source>The row is left out.</source>
        <translation>La fila se omite.</translation>
    </message>
    <message>
        <source>Rows with no chlorophyll value cannot be simulated: %1 in all, on lines %2.</source>
        <translation>Las filas sin valor de clorofila no se pueden simular: %1 en total, en las líneas %2.</translation>
    </message>
    <message>
        <source>There is no column &quot;%1&quot;. Name it by its header, or by its number from 1.</source>
        <translation>No hay ninguna columna &quot;%1&quot;. Indíquela por su encabezado, o por su número contando desde 1.</translation>
    </message>
    <message>
        <source>The sheet &quot;%1&quot; is read (--sheet).</source>
        <translation>Se lee la hoja de cálculo &quot;%1&quot; (--sheet).</translation>
    </message>
    <message>
        <source>No column holds a leaf&apos;s colour. Give each leaf a row, under headers such as reflectance_r, reflectance_g and reflectance_b, or R400 to R700, or say what a column holds (--column).</source>
        <translation>Ninguna columna contiene el color de una hoja. Ponga cada hoja en una fila, con encabezados como reflectance_r, reflectance_g y reflectance_b, o R400 a R700, o indique qué contiene una columna (--column).</translation>
    </message>
    <message>
        <source>No row under the header could be used. Add leaves, or correct the rows that are named.</source>
        <translation>No se pudo usar ninguna fila bajo el encabezado. Agregue hojas o corrija las filas señaladas.</translation>
    </message>
    <message>
        <source>Always the mean colour</source>
        <translation>Siempre el color medio</translation>
    </message>
    <message>
        <source>Calibration needs at least %1 different samples with chlorophyll, and there are %2. Measure more leaves.</source>
        <translation>La calibración necesita al menos %1 muestras distintas con clorofila, y hay %2. Mida más hojas.</translation>
    </message>
    <message>
        <source>%1, calibrated (cross-validated)</source>
        <translation>%1, calibrado (validación cruzada)</translation>
    </message>
    <message>
        <source>No leaf has a usable chlorophyll or SPAD value, so there is nothing to simulate. Add a &quot;cab&quot; column, or estimate chlorophyll from the colours with &quot;fit&quot;.</source>
        <translation>Ninguna hoja tiene un valor utilizable de clorofila o SPAD, así que no hay nada que simular. Agregue una columna &quot;cab&quot;, o estime la clorofila a partir de los colores con &quot;fit&quot;.</translation>
    </message>
    <message>
        <source>Measuring the terrain, once</source>
        <translation>Midiendo el terreno (solo una vez)</translation>
    </message>
    <message>
        <source>Only the overhead view can be a GeoTIFF. Choose that view, or end the name in .png.</source>
        <translation>Solo la vista cenital puede ser un GeoTIFF. Elija esa vista, o termine el nombre en .png.</translation>
    </message>
    <message>
        <source>The terrain has no coordinates, so the picture cannot be a GeoTIFF. End the name in .png.</source>
        <translation>El terreno no tiene coordenadas, así que la imagen no puede ser un GeoTIFF. Termine el nombre en .png.</translation>
    </message>
    <message>
        <source>A path through the bookmarks needs at least two. Add them under View &gt; Bookmarks.</source>
        <translation>Una trayectoria por los marcadores necesita al menos dos. Agréguelos en Ver &gt; Marcadores.</translation>
    </message>
    <message>
        <source>The mission has no vehicle %1. Choose one from 1 to %2.</source>
        <translation>La misión no tiene vehículo %1. Elija uno de 1 a %2.</translation>
    </message>
    <message>
        <source>The frames would end at %1 s, before they start. Start earlier.</source>
        <translation>Los fotogramas terminarían a los %1 s, antes de empezar. Empiece antes.</translation>
    </message>
    <message>
        <source>No picture came back.</source>
        <translation>No se obtuvo ninguna imagen.</translation>
    </message>
    <message>
        <source>no OpenGL at all</source>
        <translation>ninguna versión de OpenGL</translation>
    </message>
    <message>
        <source>Taking the pictures</source>
        <translation>Tomando las imágenes</translation>
    </message>
    <message>
        <source>Finding what can be seen</source>
        <translation>Determinando qué se puede ver</translation>
    </message>
    <message>
        <source>The terrain has no coordinate system, so the pictures have no longitude and latitude.</source>
        <translation>El terreno no tiene sistema de coordenadas, así que las imágenes no tienen longitud ni latitud.</translation>
    </message>
    <message>
        <source>The mosaic has cells of %1 m, coarser than the pictures, to keep its size in bounds.</source>
        <translation>El mosaico tiene celdas de %1 m, con menos detalle que las imágenes, para limitar su tamaño.</translation>
    </message>
    <message>
        <source>Simulating the mission</source>
        <translation>Simulando la misión</translation>
    </message>
    <message>
        <source>&amp;Bookmarks</source>
        <translation>&amp;Marcadores</translation>
    </message>
    <message>
        <source>&amp;Bookmark this camera…</source>
        <translation>&amp;Marcar esta cámara…</translation>
    </message>
    <message>
        <source>Ctrl+B</source>
        <translation>Ctrl+B</translation>
    </message>
    <message>
        <source>Bookmark</source>
        <translation>Marcador</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Nombre:</translation>
    </message>
    <message>
        <source>Camera %1</source>
        <translation>Cámara %1</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Quitar</translation>
    </message>
    <message>
        <source>An elevation file, or several tiles</source>
        <translation>Un archivo de elevación, o varias teselas</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos los archivos (*)</translation>
    </message>
    <message>
        <source>About Fieldlight</source>
        <translation>Acerca de Fieldlight</translation>
    </message>
    <message>
        <source>Fieldlight %1 shows what a maize field looks like for a given leaf chemistry.</source>
        <translation>Fieldlight %1 muestra cómo se ve un campo de maíz con una química foliar dada.</translation>
    </message>
    <message>
        <source>Leaf colours follow PROSPECT-D (Féret et al. 2017), and the lighting Miao et al. 2016. Every picture is a simulation.</source>
        <translation>Los colores de las hojas siguen PROSPECT-D (Féret et al. 2017), y la iluminación, Miao et al. 2016. Todas las imágenes son simulaciones.</translation>
    </message>
    <message>
        <source>Languages other than English are machine-translated.</source>
        <translation>Los idiomas distintos del inglés son traducciones automáticas.</translation>
    </message>
    <message>
        <source>OpenGL driver: %1</source>
        <translation>Controlador OpenGL: %1</translation>
    </message>
    <message>
        <source>Copy a &amp;diagnostic report</source>
        <translation>Copiar un informe de &amp;diagnóstico</translation>
    </message>
    <message>
        <source>Copied</source>
        <translation>Copiado</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>Drag or use the arrow keys to orbit. Drag with the right button, or use W, A, S and D, to pan. Turn the wheel, or use + and -, to zoom. Drop a file on the window to open it.</source>
        <translation>Arrastre o use las flechas para orbitar. Arrastre con el botón derecho, o use W, A, S y D, para desplazarse. Gire la rueda, o use + y -, para acercar y alejar. Suelte un archivo en la ventana para abrirlo.</translation>
    </message>
    <message>
        <source>Click a leaf to inspect it, or press Enter for the one in the middle. F6 moves between the view and the panels, and Escape dismisses a message.</source>
        <translation>Haga clic en una hoja para examinarla, o presione Enter para la del centro. F6 alterna entre la vista y los paneles, y Esc cierra un mensaje.</translation>
    </message>
    <message>
        <source>While walking, W, A, S and D move, Shift runs, and dragging looks around.</source>
        <translation>Al caminar, use W, A, S y D para moverse, Shift para correr, y arrastre para mirar alrededor.</translation>
    </message>
    <message>
        <source>&amp;About Fieldlight</source>
        <translation>&amp;Acerca de Fieldlight</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Según el sistema</translation>
    </message>
    <message>
        <source>%1 (machine-translated)</source>
        <translation>%1 (traducción automática)</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>The language changes when you next start Fieldlight.</source>
        <translation>El idioma cambiará la próxima vez que inicie Fieldlight.</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Tema</translation>
    </message>
    <message>
        <source>Light</source>
        <comment>a theme</comment>
        <translation>Claro</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Oscuro</translation>
    </message>
    <message>
        <source>The field is level, so there is no terrain to export. Open a DEM first.</source>
        <translation>El campo es plano, así que no hay terreno que exportar. Abra primero un MDE.</translation>
    </message>
    <message>
        <source>Full rate</source>
        <translation>Dosis completa</translation>
    </message>
    <message>
        <source>Two-thirds rate</source>
        <translation>Dos tercios de la dosis</translation>
    </message>
    <message>
        <source>One-third rate</source>
        <translation>Un tercio de la dosis</translation>
    </message>
    <message>
        <source>No nitrogen</source>
        <translation>Sin nitrógeno</translation>
    </message>
    <message>
        <source>It has no effect.</source>
        <translation>No tiene efecto.</translation>
    </message>
    <message>
        <source>What is varied takes its place.</source>
        <translation>Lo que se varía ocupa su lugar.</translation>
    </message>
    <message>
        <source>--%1 and --%2 would both write this file. Give each its own.</source>
        <translation>--%1 y --%2 escribirían este mismo archivo. Dé a cada uno el suyo.</translation>
    </message>
    <message>
        <source>TABLE|SCENE [options]</source>
        <translation>TABLA|ESCENA [opciones]</translation>
    </message>
    <message>
        <source>Measured leaves</source>
        <translation>Hojas medidas</translation>
    </message>
    <message>
        <source>It is for the sheets of &quot;compare&quot;. A picture has --size.</source>
        <translation>Es para las láminas de &quot;compare&quot;. Una imagen tiene --size.</translation>
    </message>
    <message>
        <source>Keeps these leaves in a .fieldlight scene, which is made if need be.</source>
        <translation>Guarda estas hojas en una escena .fieldlight, que se crea si hace falta.</translation>
    </message>
    <message>
        <source>It already keeps the table %1, and a scene holds one. Clear that in the window, or use another scene.</source>
        <translation>Ya guarda la tabla %1, y una escena admite solo una. Bórrela en la ventana o use otra escena.</translation>
    </message>
    <message>
        <source>It was made from the old picture, and a GIS would show it in place of the new one. Remove it.</source>
        <translation>Se hizo a partir de la imagen anterior, y un SIG lo mostraría en lugar de la nueva. Elimínelo.</translation>
    </message>
    <message>
        <source>This would replace %1, which is being read. Write somewhere else.</source>
        <translation>Esto reemplazaría %1, que se está leyendo. Escriba en otro lugar.</translation>
    </message>
    <message>
        <source>Some panels are the same picture: %1. What differs between them has no effect in this view.</source>
        <translation>Algunos paneles son la misma imagen: %1. Lo que difiere entre ellos no tiene efecto en esta vista.</translation>
    </message>
    <message>
        <source>A treatment&apos;s own panel gives it the whole field.</source>
        <translation>El panel de cada tratamiento le da todo el campo.</translation>
    </message>
    <message>
        <source>The whole plant, from the side</source>
        <translation>Toda la planta, de lado</translation>
    </message>
    <message>
        <source>The whole blade</source>
        <translation>Toda la lámina</translation>
    </message>
    <message>
        <source>The whole crop (%1), from above</source>
        <translation>Todo el cultivo (%1), desde arriba</translation>
    </message>
    <message>
        <source>%L1 m²</source>
        <translation>%L1 m²</translation>
    </message>
    <message>
        <source>%L1 ha</source>
        <translation>%L1 ha</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is varied, so &quot;%2&quot; does not set it.</source>
        <translation>Se varía &quot;%1&quot;, así que &quot;%2&quot; no lo fija.</translation>
    </message>
    <message>
        <source>Varying &quot;%1&quot; has no effect.</source>
        <translation>Variar &quot;%1&quot; no tiene efecto.</translation>
    </message>
    <message>
        <source>The field with its zones</source>
        <translation>El campo con sus zonas</translation>
    </message>
    <message>
        <source>The trial</source>
        <translation>El ensayo</translation>
    </message>
    <message>
        <source>This should be a line number and cells, with tabs between them. Correct it in a text editor.</source>
        <translation>Esto debería ser un número de línea y celdas, separados por tabuladores. Corríjalo en un editor de texto.</translation>
    </message>
    <message>
        <source>Photographs</source>
        <translation>Fotografías</translation>
    </message>
    <message>
        <source>Only the PROSPECT-D leaf model has it.</source>
        <translation>Solo el modelo de hoja PROSPECT-D lo tiene.</translation>
    </message>
    <message>
        <source>Uniform blades have no textures.</source>
        <translation>Las láminas uniformes no tienen texturas.</translation>
    </message>
    <message>
        <source>It is for the built-in maize, and a mesh has taken its place.</source>
        <translation>Es para el maíz incorporado, y una malla ocupa su lugar.</translation>
    </message>
    <message>
        <source>It is for a plant or canopy mesh, and there is none.</source>
        <translation>Es para una malla de planta o de dosel, y no hay ninguna.</translation>
    </message>
    <message>
        <source>It is for sown rows, and this picture has none.</source>
        <translation>Es para hileras sembradas, y esta imagen no tiene.</translation>
    </message>
    <message>
        <source>It is for the leaf view.</source>
        <translation>Es para la vista de hoja.</translation>
    </message>
    <message>
        <source>It is for an elevation file, and there is none.</source>
        <translation>Es para un archivo de elevación, y no hay ninguno.</translation>
    </message>
    <message>
        <source>It is for the sample field, and an elevation file has taken its place.</source>
        <translation>Es para el campo de ejemplo, y un archivo de elevación ocupa su lugar.</translation>
    </message>
    <message>
        <source>The boundary says where the crop grows.</source>
        <translation>El límite dice dónde crece el cultivo.</translation>
    </message>
    <message>
        <source>It is for a trial, and no design is chosen.</source>
        <translation>Es para un ensayo, y no se ha elegido un diseño.</translation>
    </message>
    <message>
        <source>It is for a trial in randomised blocks.</source>
        <translation>Es para un ensayo en bloques al azar.</translation>
    </message>
    <message>
        <source>The sun&apos;s direction and height are both set by hand.</source>
        <translation>La dirección y la altura del sol están fijadas a mano.</translation>
    </message>
    <message>
        <source>It is for path-traced pictures.</source>
        <translation>Es para imágenes con trazado de caminos.</translation>
    </message>
    <message>
        <source>There are not two treatments to compare.</source>
        <translation>No hay dos tratamientos que comparar.</translation>
    </message>
    <message>
        <source>It is for treatments that are shown beside each other.</source>
        <translation>Es para tratamientos que se muestran uno junto a otro.</translation>
    </message>
    <message>
        <source>It is for treatments that are shown under a wipe.</source>
        <translation>Es para tratamientos que se muestran con una cortinilla.</translation>
    </message>
    <message>
        <source>It is for drones that scout the field.</source>
        <translation>Es para drones que recorren el campo.</translation>
    </message>
    <message>
        <source>It is for rovers, and there are none.</source>
        <translation>Es para robots, y no hay ninguno.</translation>
    </message>
    <message>
        <source>The scene would be larger than %1 MiB, the limit. Clear its measured leaves, or open a smaller table of them.</source>
        <translation>La escena superaría %1 MiB, el límite. Borre sus hojas medidas o abra una tabla más pequeña.</translation>
    </message>
    <message>
        <source>Replace the file?</source>
        <translation>¿Reemplazar el archivo?</translation>
    </message>
    <message>
        <source>%1 already exists. Do you want to replace it?</source>
        <translation>%1 ya existe. ¿Desea reemplazarlo?</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tablas</translation>
    </message>
    <message>
        <source>Meshes</source>
        <translation>Mallas</translation>
    </message>
    <message>
        <source>Polygons</source>
        <translation>Polígonos</translation>
    </message>
    <message>
        <source>Elevation rasters</source>
        <translation>Rásteres de elevación</translation>
    </message>
    <message>
        <source>Rasters and points</source>
        <translation>Rásteres y puntos</translation>
    </message>
    <message>
        <source>Scenes and exported pictures</source>
        <translation>Escenas e imágenes exportadas</translation>
    </message>
    <message>
        <source>Scenes</source>
        <translation>Escenas</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>Figuras</translation>
    </message>
    <message>
        <source>%1 deficiency</source>
        <translation>Deficiencia de %1</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Razón</translation>
    </message>
    <message>
        <source>Learns from the rows that have lab values, predicts the others, and reports the cross-validated error.</source>
        <translation>Aprende de las filas con valores de laboratorio, predice las demás e informa del error por validación cruzada.</translation>
    </message>
    <message>
        <source>Also gives each sample&apos;s chlorophyll as a ratio to this one&apos;s. That needs no grey card.</source>
        <translation>Da también la clorofila de cada muestra como razón a la de esta. Eso no requiere tarjeta gris.</translation>
    </message>
    <message>
        <source>Date (rows kept together)</source>
        <translation>Fecha (filas que van juntas)</translation>
    </message>
    <message>
        <source>Photograph</source>
        <translation>Fotografía</translation>
    </message>
    <message>
        <source>The photograph&apos;s grey card or chart</source>
        <translation>La tarjeta gris o carta de color de la fotografía</translation>
    </message>
    <message>
        <source>Without one, fitting gives only the ratio to a reference leaf in this photograph.</source>
        <translation>Sin ella, el ajuste solo da la razón a una hoja de referencia de esta fotografía.</translation>
    </message>
    <message>
        <source>Rows that stay uncalibrated, as fewer than %1 with lab values were measured in their way: %2.</source>
        <translation>Filas que quedan sin calibrar, porque menos de %1 con valores de laboratorio se midieron a su manera: %2.</translation>
    </message>
    <message>
        <source>The intervals allow for differences between laboratories and instruments. Calibrating the fits on your own lab values (--calibrate) narrows them.</source>
        <translation>Los intervalos tienen en cuenta las diferencias entre laboratorios e instrumentos. Calibrar los ajustes con sus propios valores de laboratorio (--calibrate) los estrecha.</translation>
    </message>
    <message>
        <source>Samples whose chlorophyll cannot be told, as their photograph has no grey card or colour chart: %1. Mark one, or name a well-fed leaf in the same photograph as the reference (--reference) to get the ratio to it.</source>
        <translation>Muestras cuya clorofila no puede saberse, porque su fotografía no tiene tarjeta gris ni carta de color: %1. Marque una, o indique como referencia (--reference) una hoja bien nutrida de la misma fotografía para obtener la razón a ella.</translation>
    </message>
    <message>
        <source>row</source>
        <translation>fila</translation>
    </message>
    <message>
        <source>date</source>
        <translation>fecha</translation>
    </message>
    <message>
        <source>plant</source>
        <translation>planta</translation>
    </message>
    <message>
        <source>Calibrated on %1 lab values. Cross-validated in %2 folds by %3: RMSE %L4 µg/cm², with %5% inside their intervals.</source>
        <translation>Calibrado con %1 valores de laboratorio. Validación cruzada en %2 grupos por %3: RMSE %L4 µg/cm², con %5% dentro de sus intervalos.</translation>
    </message>
    <message>
        <source>no grey card or chart</source>
        <translation>sin tarjeta gris ni carta</translation>
    </message>
    <message>
        <source>%1: on these leaves the model (ΔE00 %L2) does not beat always guessing their mean colour (%L3).</source>
        <translation>%1: en estas hojas el modelo (ΔE00 %L2) no supera a suponer siempre su color medio (%L3).</translation>
    </message>
    <message>
        <source>Calibrate it before you rely on its colours.</source>
        <translation>Calíbrelo antes de fiarse de sus colores.</translation>
    </message>
    <message>
        <source>Mean leaf angle</source>
        <translation>Ángulo foliar medio</translation>
    </message>
    <message>
        <source>Of the blades&apos; area, from level. Upright hybrids have more.</source>
        <translation>Del área de las láminas, desde la horizontal. Los híbridos erectos tienen más.</translation>
    </message>
    <message>
        <source>Bloom</source>
        <translation>Pruina</translation>
    </message>
    <message>
        <source>The share of the light that wax, hairs and dust scatter as white. The default is that of measured maize leaves.</source>
        <translation>La fracción de la luz que la cera, los pelos y el polvo dispersan como blanca. El valor predeterminado es el de hojas de maíz medidas.</translation>
    </message>
    <message>
        <source>Uniform blades have none, and calibrated leaves have their own.</source>
        <translation>Las láminas uniformes no tienen, y las hojas calibradas tienen la suya.</translation>
    </message>
    <message>
        <source>Well fed (SPAD 56)</source>
        <translation>Bien nutrida (SPAD 56)</translation>
    </message>
    <message>
        <source>There is no coordinate system, so that of the terrain or the boundary will be taken.</source>
        <translation>No hay sistema de coordenadas, así que se tomará el del terreno o el del límite.</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Área</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Capas</translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation>Atributos</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Puntos</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Valores</translation>
    </message>
    <message>
        <source>Bands</source>
        <translation>Bandas</translation>
    </message>
    <message>
        <source>Pixels</source>
        <translation>Píxeles</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Colores</translation>
    </message>
    <message>
        <source>It is %1.</source>
        <translation>Es %1.</translation>
    </message>
    <message>
        <source>Says what a file is, what was assumed of it, and what it can be used for.</source>
        <translation>Dice qué es un archivo, qué se supuso de él y para qué sirve.</translation>
    </message>
    <message>
        <source>How many of a 16-bit picture&apos;s bits are in use. Default: the fewest that hold its brightest pixel.</source>
        <translation>Cuántos bits de una imagen de 16 bits se usan. Por defecto: los mínimos que contienen su píxel más claro.</translation>
    </message>
    <message>
        <source>Its part &quot;%1&quot; is damaged or cut short. Copy or download it again.</source>
        <translation>Su parte &quot;%1&quot; está dañada o incompleta. Cópielo o descárguelo de nuevo.</translation>
    </message>
    <message>
        <source>Spectra</source>
        <translation>Espectros</translation>
    </message>
    <message>
        <source>Tables and spectra</source>
        <translation>Tablas y espectros</translation>
    </message>
    <message>
        <source>Elevation rasters and points</source>
        <translation>Rásteres y puntos de elevación</translation>
    </message>
    <message>
        <source>This is not a whole picture (%1). Use JPEG, PNG, TIFF, WebP or HEIC.</source>
        <translation>No es una imagen completa (%1). Use JPEG, PNG, TIFF, WebP o HEIC.</translation>
    </message>
    <message>
        <source>It has more than %1 points, the limit. Clip it to your area, or thin it.</source>
        <translation>Tiene más de %1 puntos, el límite. Recórtelo a su zona o reduzca los puntos.</translation>
    </message>
    <message>
        <source>zone %1</source>
        <translation>la zona %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has words in place of numbers (%2 of %3), which are left out. The first is at %4.</source>
        <translation>&quot;%1&quot; tiene palabras en lugar de números (%2 de %3), que se omiten. La primera está en %4.</translation>
    </message>
    <message>
        <source>%1 m east and %2 m north of the terrain&apos;s centre</source>
        <translation>%1 m al este y %2 m al norte del centro del terreno</translation>
    </message>
    <message>
        <source>The points lie on the terrain only with longitude and latitude the other way round, so they are swapped.</source>
        <translation>Los puntos solo caen en el terreno con la longitud y la latitud al revés, así que se intercambian.</translation>
    </message>
    <message>
        <source>%1 points lie far from the rest, and are left out.</source>
        <translation>%1 puntos están lejos del resto y se omiten.</translation>
    </message>
    <message>
        <source>The zones&apos; &quot;%1&quot; is not taken for nitrogen, as they say &quot;%2&quot;.</source>
        <translation>&quot;%1&quot; de las zonas no se toma por nitrógeno, pues dicen &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>The zones&apos; &quot;%1&quot; is not taken for nitrogen: at up to %2, it is more likely of seed or lime.</source>
        <translation>&quot;%1&quot; de las zonas no se toma por nitrógeno: con hasta %2, más bien es de semilla o de cal.</translation>
    </message>
    <message>
        <source>The zones&apos; &quot;%1&quot; is not used: it could be a soil test, where more is better, or a severity, where more is worse.</source>
        <translation>&quot;%1&quot; de las zonas no se usa: puede ser un análisis de suelo, donde más es mejor, o una gravedad, donde más es peor.</translation>
    </message>
    <message>
        <source>The tiles state different height units. Each is read in its own.</source>
        <translation>Las teselas indican unidades de altura distintas. Cada una se lee en la suya.</translation>
    </message>
    <message>
        <source>Some tiles state no height unit, and are read in that of the others (%1).</source>
        <translation>Algunas teselas no indican unidad de altura y se leen en la de las demás (%1).</translation>
    </message>
    <message>
        <source>The colours are read as heights, in the Terrain-RGB code.</source>
        <translation>Los colores se leen como alturas, en el código Terrain-RGB.</translation>
    </message>
    <message>
        <source>Of its %1 bands, the first is read as heights. For another, write FILE#BAND.</source>
        <translation>De sus %1 bandas, la primera se lee como alturas. Para otra, escriba FILE#BAND.</translation>
    </message>
    <message>
        <source>The zip holds %1 rasters, and only %2 is read. For another, write FILE#NAME. To join tiles, unpack them into a folder.</source>
        <translation>El zip contiene %1 rásteres y solo se lee %2. Para otro, escriba FILE#NAME. Para unir teselas, extráigalas en una carpeta.</translation>
    </message>
    <message>
        <source>%1 cells are outliers, %2 m or more from all other ground: one is %3 m, at column %4 and row %5.</source>
        <translation>%1 celdas son atípicas, a %2 m o más del resto del terreno: una vale %3 m, en la columna %4 y la fila %5.</translation>
    </message>
    <message>
        <source>They are treated as nodata.</source>
        <translation>Se tratan como sin datos.</translation>
    </message>
    <message>
        <source>They are kept. If they are spikes, as over water, mark them as nodata in a GIS.</source>
        <translation>Se conservan. Si son picos, como sobre el agua, márquelas como sin datos en un SIG.</translation>
    </message>
    <message>
        <source>No column of these points is called elevation, altitude or z. Name the heights as FILE#COLUMN, or use the points to drive the leaves (--drive).</source>
        <translation>Ninguna columna de estos puntos se llama elevation, altitude ni z. Indique las alturas como FILE#COLUMN, o use los puntos para variar las hojas (--drive).</translation>
    </message>
    <message>
        <source>A combine&apos;s heights scatter from pass to pass, so they are averaged over %1 m.</source>
        <translation>Las alturas de una cosechadora varían de pasada a pasada, así que se promedian en %1 m.</translation>
    </message>
    <message>
        <source>The points with heights are too few, or lie in a line, so they make no ground. Use points from all over the field.</source>
        <translation>Los puntos con altura son muy pocos o están en línea, y no forman terreno. Use puntos de todo el campo.</translation>
    </message>
    <message>
        <source>The ground is gridded from &quot;%1&quot; at %2 points.</source>
        <translation>El terreno se interpola de &quot;%1&quot; en %2 puntos.</translation>
    </message>
    <message>
        <source>The heights have no unit. A yield monitor&apos;s are often feet: if so, set the height unit (--z-unit ft).</source>
        <translation>Las alturas no tienen unidad. Las de un monitor de rendimiento suelen ser pies: si es así, fije la unidad (--z-unit ft).</translation>
    </message>
    <message>
        <source>The heights are taken as feet, as Ag Leader writes them (--z-unit).</source>
        <translation>Las alturas se toman en pies, como las escribe Ag Leader (--z-unit).</translation>
    </message>
    <message>
        <source>an elevation model</source>
        <translation>un modelo de elevación</translation>
    </message>
    <message>
        <source>as the terrain (--dem)</source>
        <translation>como terreno (--dem)</translation>
    </message>
    <message>
        <source>a 3D mesh</source>
        <translation>una malla 3D</translation>
    </message>
    <message>
        <source>as a plant or a canopy (--plant, --canopy)</source>
        <translation>como planta o dosel (--plant, --canopy)</translation>
    </message>
    <message>
        <source>a boundary</source>
        <translation>un límite</translation>
    </message>
    <message>
        <source>as the boundary (--boundary)</source>
        <translation>como límite (--boundary)</translation>
    </message>
    <message>
        <source>the polygons of zones</source>
        <translation>los polígonos de unas zonas</translation>
    </message>
    <message>
        <source>as zones (--zones)</source>
        <translation>como zonas (--zones)</translation>
    </message>
    <message>
        <source>a map of values</source>
        <translation>un mapa de valores</translation>
    </message>
    <message>
        <source>to vary the leaves over the field (--drive)</source>
        <translation>para variar las hojas en el campo (--drive)</translation>
    </message>
    <message>
        <source>an aerial image</source>
        <translation>una imagen aérea</translation>
    </message>
    <message>
        <source>as the aerial image (--aerial)</source>
        <translation>como imagen aérea (--aerial)</translation>
    </message>
    <message>
        <source>a table of leaf colours</source>
        <translation>una tabla de colores de hojas</translation>
    </message>
    <message>
        <source>as measured leaves (validate, fit)</source>
        <translation>como hojas medidas (validate, fit)</translation>
    </message>
    <message>
        <source>a photograph</source>
        <translation>una fotografía</translation>
    </message>
    <message>
        <source>to measure leaf colours (photo)</source>
        <translation>para medir colores de hojas (photo)</translation>
    </message>
    <message>
        <source>a scene</source>
        <translation>una escena</translation>
    </message>
    <message>
        <source>as a scene, by opening it</source>
        <translation>como escena, abriéndolo</translation>
    </message>
    <message>
        <source>a colour picture</source>
        <translation>una imagen en color</translation>
    </message>
    <message>
        <source>lidar points</source>
        <translation>una nube de puntos lidar</translation>
    </message>
    <message>
        <source>a spectrometer&apos;s file</source>
        <translation>un archivo de espectrómetro</translation>
    </message>
    <message>
        <source>a colour picture of the land</source>
        <translation>una imagen en color del terreno</translation>
    </message>
    <message>
        <source>a colour picture of an index, without its values</source>
        <translation>una imagen en color de un índice, sin sus valores</translation>
    </message>
    <message>
        <source>a multispectral map</source>
        <translation>un mapa multiespectral</translation>
    </message>
    <message>
        <source>a map of an index</source>
        <translation>un mapa de un índice</translation>
    </message>
    <message>
        <source>a set of points</source>
        <translation>un conjunto de puntos</translation>
    </message>
    <message>
        <source>a set of polygons</source>
        <translation>un conjunto de polígonos</translation>
    </message>
    <message>
        <source>Use it %1.</source>
        <translation>Úselo %1.</translation>
    </message>
    <message>
        <source>, or </source>
        <translation>, o </translation>
    </message>
    <message>
        <source>This is %1, not %2.</source>
        <translation>Esto es %1, no %2.</translation>
    </message>
    <message>
        <source>The wavelengths are read as micrometres.</source>
        <translation>Las longitudes de onda se leen en micrómetros.</translation>
    </message>
    <message>
        <source>It says that it is not sRGB, but has no profile, so it is read as sRGB. Export it with its profile, or mark a colour chart.</source>
        <translation>Dice no ser sRGB, pero no tiene perfil, así que se lee como sRGB. Expórtela con su perfil o marque una carta de color.</translation>
    </message>
    <message>
        <source>sRGB (assumed)</source>
        <translation>sRGB (supuesto)</translation>
    </message>
    <message>
        <source>its own profile</source>
        <translation>su propio perfil</translation>
    </message>
    <message>
        <source>The picture uses a small part of its 16-bit range: its brightest value is %1. It is read as %2-bit. If that is wrong, give the depth (--bits).</source>
        <translation>La imagen usa una pequeña parte de sus 16 bits: su valor más alto es %1. Se lee como de %2 bits. Si no es así, indique la profundidad (--bits).</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2, which is taken to mark a missing value.</source>
        <translation>&quot;%1&quot; es %2, que se toma como marca de valor ausente.</translation>
    </message>
    <message>
        <source>The sheet &quot;%1&quot; is joined to it by the leaves&apos; names, for %2 of %3 leaves.</source>
        <translation>La hoja &quot;%1&quot; se le une por los nombres de las hojas, en %2 de %3 hojas.</translation>
    </message>
    <message>
        <source>No sample is called &quot;%1&quot;. Use a name from the id column.</source>
        <translation>Ninguna muestra se llama &quot;%1&quot;. Use un nombre de la columna id.</translation>
    </message>
    <message>
        <source>The colours are read as transmittance, after &quot;%1&quot;.</source>
        <translation>Los colores se leen como transmitancia, según &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The values are of absorbed light, which gives no colour. Export reflectance or transmittance.</source>
        <translation>Los valores son de luz absorbida, que no da color. Exporte reflectancia o transmitancia.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and the columns numbered like it are averaged.</source>
        <translation>Se promedian &quot;%1&quot; y las columnas numeradas igual.</translation>
    </message>
    <message>
        <source>%1 has no unit, and is too high for a fraction, so it is read as %2.</source>
        <translation>%1 no tiene unidad y es demasiado alta para una fracción, así que se lee como %2.</translation>
    </message>
    <message>
        <source>%1 more columns are in doubt. &quot;info&quot; lists how each is read.</source>
        <translation>Hay dudas sobre %1 columnas más. &quot;info&quot; dice cómo se lee cada una.</translation>
    </message>
    <message>
        <source>Rows that sum up others are no leaves, and are left out: %1 in all (%2).</source>
        <translation>Las filas que resumen otras no son hojas y se omiten: %1 en total (%2).</translation>
    </message>
    <message>
        <source>An earlier row has the same name.</source>
        <translation>Una fila anterior tiene el mismo nombre.</translation>
    </message>
    <message>
        <source>The wavelengths run down the rows.</source>
        <translation>Las longitudes de onda van por filas.</translation>
    </message>
    <message>
        <source>%1 values repeat a leaf&apos;s wavelength, and the first of each is used. Add a column that tells the measurements apart.</source>
        <translation>%1 valores repiten una longitud de onda de una hoja, y se usa el primero. Añada una columna que distinga las mediciones.</translation>
    </message>
    <message>
        <source>These columns are no leaves, and are left out: %1.</source>
        <translation>Estas columnas no son hojas y se omiten: %1.</translation>
    </message>
    <message>
        <source>The mesh is compressed with %1. Export it again without compression.</source>
        <translation>La malla está comprimida con %1. Expórtela de nuevo sin compresión.</translation>
    </message>
    <message>
        <source>The mesh lies so far from its origin that its coordinates are rounded to about %1 units, which spoils its shape. Export it as OBJ, or move it to the origin.</source>
        <translation>La malla está tan lejos de su origen que sus coordenadas se redondean a unas %1 unidades, lo que daña su forma. Expórtela como OBJ o llévela al origen.</translation>
    </message>
    <message>
        <source>To choose, write FILE#BAND with one of: %1.</source>
        <translation>Para elegir, escriba FILE#BAND con uno de: %1.</translation>
    </message>
    <message>
        <source>It has %1 bands, and does not say which holds the values.</source>
        <translation>Tiene %1 bandas y no dice cuál contiene los valores.</translation>
    </message>
    <message>
        <source>For the NDVI of bands 5 and 3, write FILE#NDVI(5,3).</source>
        <translation>Para el NDVI de las bandas 5 y 3, escriba FILE#NDVI(5,3).</translation>
    </message>
    <message>
        <source>Of its %1 bands, &quot;%2&quot; is used.</source>
        <translation>De sus %1 bandas, se usa &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>This is a colour picture of an index, and its values cannot be read from the colours. Export the index itself, as a GeoTIFF with one band.</source>
        <translation>Es una imagen en color de un índice, y sus valores no se pueden leer de los colores. Exporte el índice mismo, como GeoTIFF de una banda.</translation>
    </message>
    <message>
        <source>It is a colour picture with a palette. The palette&apos;s numbers are used, and may not rise with the values.</source>
        <translation>Es una imagen en color con paleta. Se usan los números de la paleta, que pueden no crecer con los valores.</translation>
    </message>
    <message>
        <source>Its one band has no name, and is taken to be &quot;%1&quot;.</source>
        <translation>Su única banda no tiene nombre y se toma por &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>It has no band &quot;%1&quot;, nor the bands to make that of. Choose one of: %2.</source>
        <translation>No tiene la banda &quot;%1&quot; ni las bandas para calcularla. Elija una de: %2.</translation>
    </message>
    <message>
        <source>It has no blue band, so the red one stands in for it.</source>
        <translation>No tiene banda azul, así que la roja la sustituye.</translation>
    </message>
    <message>
        <source>Its bands are not named red, green and blue, so the first three are shown as those.</source>
        <translation>Sus bandas no se llaman rojo, verde y azul, así que las tres primeras se muestran como tales.</translation>
    </message>
    <message>
        <source>Part of the workbook could not be read (%1). Save it as XLSX or CSV.</source>
        <translation>No se pudo leer parte del libro (%1). Guárdelo como XLSX o CSV.</translation>
    </message>
    <message>
        <source>Reflectance and transmittance files cannot be read together. Put each kind in a folder of its own.</source>
        <translation>Los archivos de reflectancia y de transmitancia no se pueden leer juntos. Ponga cada clase en su carpeta.</translation>
    </message>
    <message>
        <source>The folder holds no .asd, .sig or .sed files. Choose a table, or a folder of spectra.</source>
        <translation>La carpeta no tiene archivos .asd, .sig ni .sed. Elija una tabla o una carpeta de espectros.</translation>
    </message>
    <message>
        <source>Only .asd, .sig and .sed files can be read together. Give a table by itself.</source>
        <translation>Solo se pueden leer juntos archivos .asd, .sig y .sed. Dé una tabla por sí sola.</translation>
    </message>
    <message>
        <source>It holds counts or radiance with no white reference, so a leaf&apos;s reflectance is not known. Export it as reflectance from the instrument&apos;s program.</source>
        <translation>Contiene cuentas o radiancia sin referencia blanca, así que no se conoce la reflectancia. Expórtelo como reflectancia desde el programa del instrumento.</translation>
    </message>
    <message>
        <source>The spectrum is cut short. Copy the file from the instrument again.</source>
        <translation>El espectro está incompleto. Copie de nuevo el archivo del instrumento.</translation>
    </message>
    <message>
        <source>The spectrum does not cover 450 to 680 nm, which a colour needs. If the instrument does, the file is cut short: copy it again.</source>
        <translation>El espectro no cubre de 450 a 680 nm, que un color necesita. Si el instrumento sí, el archivo está incompleto: cópielo de nuevo.</translation>
    </message>
    <message>
        <source>There are %1 such rows, on lines %2</source>
        <translation>Hay %1 filas así, en las líneas %2</translation>
    </message>
    <message>
        <source>The colours are for illuminant %1, and are read as if for D65. Export them for D65.</source>
        <translation>Los colores son para el iluminante %1 y se leen como si fueran para D65. Expórtelos para D65.</translation>
    </message>
    <message>
        <source>The words in brackets in &quot;%1&quot; are not understood, so it is read as: %2. If that is wrong, say what it holds (--column).</source>
        <translation>No se entienden las palabras entre paréntesis de &quot;%1&quot;, así que se lee como: %2. Si no es así, diga qué contiene (--column).</translation>
    </message>
    <message>
        <source>Reflectance or transmittance</source>
        <translation>Reflectancia o transmitancia</translation>
    </message>
    <message>
        <source>CCI, as chlorophyll</source>
        <translation>CCI, como clorofila</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has marks for no value (%2), which are left out. The first is %3, at %4.</source>
        <translation>&quot;%1&quot; tiene marcas de valor ausente (%2), que se omiten. La primera es %3, en %4.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has values that no leaf has (%2), which are left out. The first is %3, at %4.</source>
        <translation>&quot;%1&quot; tiene valores que ninguna hoja tiene (%2), que se omiten. El primero es %3, en %4.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has outliers (%2), which are left out. The first is %3, at %4.</source>
        <translation>&quot;%1&quot; tiene valores atípicos (%2), que se omiten. El primero es %3, en %4.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has outliers (%2), which do not count towards its range. The first is %3, at %4.</source>
        <translation>&quot;%1&quot; tiene valores atípicos (%2), que no cuentan para su rango. El primero es %3, en %4.</translation>
    </message>
    <message>
        <source>R, G and B are not used: a MultispeQ counts the ambient light in them, and not the leaf&apos;s colour.</source>
        <translation>No se usan R, G y B: un MultispeQ cuenta en ellas la luz ambiente, y no el color de la hoja.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not used: a leaf clip gives an index of absorbance there, and not an amount.</source>
        <translation>No se usa &quot;%1&quot;: una pinza foliar da ahí un índice de absorbancia, y no una cantidad.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not used, as its number may be a date or a stage. To use it, say what it holds (--column).</source>
        <translation>No se usa &quot;%1&quot;, pues su número puede ser una fecha o una etapa. Para usarla, diga qué contiene (--column).</translation>
    </message>
    <message>
        <source>A wavelength has two columns, and the first is used. If the second is transmittance, put T before its headers.</source>
        <translation>Una longitud de onda tiene dos columnas, y se usa la primera. Si la segunda es transmitancia, ponga T antes de sus encabezados.</translation>
    </message>
    <message>
        <source>It could as well be mg/m².</source>
        <translation>También podría ser mg/m².</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not used: it has no unit, and is too low for µg/cm². It may be a ratio, or mg/g. Put the unit in its header.</source>
        <translation>No se usa &quot;%1&quot;: no tiene unidad y es demasiado baja para µg/cm². Puede ser una razón, o mg/g. Ponga la unidad en su encabezado.</translation>
    </message>
    <message>
        <source>Its grid has cells of no size. Export the task again.</source>
        <translation>Su cuadrícula tiene celdas sin tamaño. Exporte la tarea de nuevo.</translation>
    </message>
    <message>
        <source>Its grid could not be outlined (%1). Export the task with coarser cells.</source>
        <translation>No se pudo delinear su cuadrícula (%1). Exporte la tarea con celdas mayores.</translation>
    </message>
    <message>
        <source>The task needs %1, which is not beside it. Bring the whole TASKDATA folder, or its zip.</source>
        <translation>La tarea necesita %1, que no está a su lado. Traiga toda la carpeta TASKDATA, o su zip.</translation>
    </message>
    <message>
        <source>The task is damaged or cut short (%1). Export it again.</source>
        <translation>La tarea está dañada o incompleta (%1). Expórtela de nuevo.</translation>
    </message>
    <message>
        <source>A %1 element has &quot;%2&quot; for %3, which cannot be. Export the task again.</source>
        <translation>Un elemento %1 tiene &quot;%2&quot; en %3, lo que no puede ser. Exporte la tarea de nuevo.</translation>
    </message>
    <message>
        <source>The grid %1 does not match its description, or is cut short. Export the task again.</source>
        <translation>La cuadrícula %1 no coincide con su descripción o está incompleta. Exporte la tarea de nuevo.</translation>
    </message>
    <message>
        <source>These are lidar points compressed as LAZ. Convert them to LAS, in QGIS or CloudCompare for example.</source>
        <translation>Son puntos lidar comprimidos como LAZ. Conviértalos a LAS, por ejemplo en QGIS o CloudCompare.</translation>
    </message>
    <message>
        <source>The LAS file is empty, damaged or cut short. Copy or download it again.</source>
        <translation>El archivo LAS está vacío, dañado o incompleto. Cópielo o descárguelo de nuevo.</translation>
    </message>
    <message>
        <source>No point is classed as ground, so all are used. Any crop, trees or buildings count as ground.</source>
        <translation>Ningún punto está clasificado como suelo, así que se usan todos. Cultivos, árboles y edificios cuentan como suelo.</translation>
    </message>
    <message>
        <source>Of %1 points, the %2 that are classed as ground are used.</source>
        <translation>De %1 puntos, se usan los %2 clasificados como suelo.</translation>
    </message>
    <message>
        <source>The points are thinned to one in %1.</source>
        <translation>Se conserva un punto de cada %1.</translation>
    </message>
    <message>
        <source>There is no header. The columns are read as Ag Leader&apos;s advanced text export.</source>
        <translation>No hay encabezado. Las columnas se leen como la exportación de texto avanzada de Ag Leader.</translation>
    </message>
    <message>
        <source>There is no header. Column %1 is read as east, and column %2 as north.</source>
        <translation>No hay encabezado. La columna %1 se lee como este y la %2 como norte.</translation>
    </message>
    <message>
        <source>The row has more cells than the header, and is left out. Look for a stray separator.</source>
        <translation>La fila tiene más celdas que el encabezado y se omite. Busque un separador de más.</translation>
    </message>
    <message>
        <source>The latitudes are beyond 90°, so the two columns are taken to be swapped.</source>
        <translation>Las latitudes superan 90°, así que las dos columnas se toman como intercambiadas.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is read as latitude, then longitude.</source>
        <translation>&quot;%1&quot; se lee como latitud y luego longitud.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is read as longitude, then latitude.</source>
        <translation>&quot;%1&quot; se lee como longitud y luego latitud.</translation>
    </message>
    <message>
        <source>No row has a usable position under &quot;%1&quot; and &quot;%2&quot;. Write degrees like -93.7237 or 93.7237 W, or head the columns x and y if they are metres.</source>
        <translation>Ninguna fila tiene una posición válida bajo &quot;%1&quot; y &quot;%2&quot;. Escriba los grados como -93.7237 o 93.7237 W, o llame x e y a las columnas si son metros.</translation>
    </message>
    <message>
        <source>point %1</source>
        <translation>el punto %1</translation>
    </message>
    <message>
        <source>%1 of %2 points have no value for &quot;%3&quot;.</source>
        <translation>%1 de %2 puntos no tienen valor de &quot;%3&quot;.</translation>
    </message>
    <message>
        <source>These polygons lie within another, and are left unsown as obstacles: %1.</source>
        <translation>Estos polígonos están dentro de otro y quedan sin sembrar, como obstáculos: %1.</translation>
    </message>
    <message>
        <source>These polygons lie within another, and are sown: %1. To leave one out, call it &quot;obstacle&quot;.</source>
        <translation>Estos polígonos están dentro de otro y se siembran: %1. Para excluir uno, llámelo &quot;obstacle&quot;.</translation>
    </message>
    <message>
        <source>The layer &quot;%1&quot; is read, and not: %2. To choose one, write FILE#LAYER.</source>
        <translation>Se lee la capa &quot;%1&quot;, y no: %2. Para elegir una, escriba FILE#LAYER.</translation>
    </message>
    <message>
        <source>These layers are read together: %1. To choose one, write FILE#LAYER.</source>
        <translation>Estas capas se leen juntas: %1. Para elegir una, escriba FILE#LAYER.</translation>
    </message>
    <message>
        <source>%1 features of &quot;%2&quot; are not points, and are left out.</source>
        <translation>%1 entidades de &quot;%2&quot; no son puntos y se omiten.</translation>
    </message>
    <message>
        <source>%1 features of &quot;%2&quot; are not polygons, and are left out.</source>
        <translation>%1 entidades de &quot;%2&quot; no son polígonos y se omiten.</translation>
    </message>
    <message>
        <source>This is not a whole GeoJSON, shapefile, GeoPackage, KML or ISOXML file. A shapefile needs its .shx, .dbf and .prj beside it.</source>
        <translation>No es un archivo GeoJSON, shapefile, GeoPackage, KML o ISOXML completo. Un shapefile necesita su .shx, .dbf y .prj al lado.</translation>
    </message>
    <message>
        <source>A floor, slab or pot under the plants is left out.</source>
        <translation>Se omite un suelo, una losa o una maceta bajo las plantas.</translation>
    </message>
    <message>
        <source>At most %1 things can drive the leaves. Remove one.</source>
        <translation>Como máximo %1 cosas pueden variar las hojas. Quite una.</translation>
    </message>
    <message>
        <source>The names in a scene are written in small letters. Correct them in a text editor.</source>
        <translation>Los nombres de una escena se escriben en minúsculas. Corríjalos en un editor de texto.</translation>
    </message>
    <message>
        <source>This looks like a surface model (DSM) with the crop on it, so maize would be sown on top of the canopy. Use a terrain model (DTM), or a flight over bare soil.</source>
        <translation>Parece un modelo de superficie (DSM) con el cultivo encima, así que el maíz se sembraría sobre el dosel. Use un modelo del terreno (DTM) o un vuelo sobre suelo desnudo.</translation>
    </message>
    <message>
        <source>The coordinate system looks wrong: it is &quot;%1&quot;, but the coordinates are plainly degrees. They are taken as WGS 84.</source>
        <translation>El sistema de coordenadas parece erróneo: es &quot;%1&quot;, pero las coordenadas son claramente grados. Se toman como WGS 84.</translation>
    </message>
    <message>
        <source>The points have no coordinate system, and are taken to be in metres. To give one, write it like EPSG:32615 in a line above the header.</source>
        <translation>Los puntos no tienen sistema de coordenadas y se toman en metros. Para dar uno, escríbalo como EPSG:32615 en una línea sobre el encabezado.</translation>
    </message>
    <message>
        <source>The terrain has no coordinate system. Its coordinates fit this file&apos;s UTM zone (%1), which is taken.</source>
        <translation>El terreno no tiene sistema de coordenadas. Sus coordenadas encajan en la zona UTM de este archivo (%1), que se toma.</translation>
    </message>
    <message>
        <source>The coordinate system looks wrong. The coordinates are taken as longitude and latitude.</source>
        <translation>El sistema de coordenadas parece erróneo. Las coordenadas se toman como longitud y latitud.</translation>
    </message>
    <message>
        <source>There is no coordinate system, so that of the field&apos;s outline is taken.</source>
        <translation>No hay sistema de coordenadas, así que se toma el del contorno del campo.</translation>
    </message>
    <message>
        <source>There is no coordinate system. The coordinates fit the field&apos;s UTM zone (%1), which is taken.</source>
        <translation>No hay sistema de coordenadas. Las coordenadas encajan en la zona UTM del campo (%1), que se toma.</translation>
    </message>
    <message>
        <source>Column:</source>
        <translation>Columna:</translation>
    </message>
    <message>
        <source>Layer:</source>
        <translation>Capa:</translation>
    </message>
    <message>
        <source>Band or index:</source>
        <translation>Banda o índice:</translation>
    </message>
    <message>
        <source>There is no sheet &quot;%1&quot;. Choose one of: %2.</source>
        <translation>No hay una hoja &quot;%1&quot;. Elija una de: %2.</translation>
    </message>
    <message>
        <source>There is no layer &quot;%1&quot;. Choose one of: %2.</source>
        <translation>No hay una capa &quot;%1&quot;. Elija una de: %2.</translation>
    </message>
    <message>
        <source>Give --vary or --guide, not both.</source>
        <translation>Indique --vary o --guide, no ambos.</translation>
    </message>
    <message>
        <source>ear leaf</source>
        <translation>hoja de la mazorca</translation>
    </message>
    <message>
        <source>top collar</source>
        <translation>último collar</translation>
    </message>
    <message>
        <source>The pictures are simulated, and are no diagnosis. Only nitrogen&apos;s extent is tied to measurements; the others follow the descriptions in extension guides.</source>
        <translation>Las imágenes son simuladas y no son un diagnóstico. Solo la extensión del nitrógeno está ligada a mediciones; las demás siguen las descripciones de guías de extensión.</translation>
    </message>
    <message>
        <source>Tell it by: %1</source>
        <translation>Se distingue por: %1</translation>
    </message>
    <message>
        <source>Confirm it: %1</source>
        <translation>Para confirmar: %1</translation>
    </message>
    <message>
        <source>The V runs down the midrib of the oldest leaves, and the whole plant is pale.</source>
        <translation>La V baja por la nervadura central de las hojas más viejas, y toda la planta está pálida.</translation>
    </message>
    <message>
        <source>A tissue test for N, or SPAD against a well-fed strip; a soil nitrate test.</source>
        <translation>Análisis foliar de N, o SPAD frente a una franja bien nutrida; análisis de nitratos del suelo.</translation>
    </message>
    <message>
        <source>Purple with no stripes and little yellow, on a dark green, stunted plant.</source>
        <translation>Púrpura sin rayas y con poco amarillo, en una planta verde oscura y achaparrada.</translation>
    </message>
    <message>
        <source>A tissue test and a soil test for P. Cold soil and some hybrids also give purple.</source>
        <translation>Análisis foliar y de suelo de P. El suelo frío y algunos híbridos también dan púrpura.</translation>
    </message>
    <message>
        <source>The margins of the oldest leaves scorch, while the midrib zone stays green.</source>
        <translation>Los bordes de las hojas más viejas se queman, y la zona de la nervadura sigue verde.</translation>
    </message>
    <message>
        <source>A tissue test and a soil test for K.</source>
        <translation>Análisis foliar y de suelo de K.</translation>
    </message>
    <message>
        <source>The stripes are on the oldest leaves, and the youngest stay green.</source>
        <translation>Las rayas están en las hojas más viejas, y las más jóvenes siguen verdes.</translation>
    </message>
    <message>
        <source>A tissue test for Mg; soil pH, which is usually low.</source>
        <translation>Análisis foliar de Mg; pH del suelo, que suele ser bajo.</translation>
    </message>
    <message>
        <source>The youngest leaves are the palest, evenly and with no V.</source>
        <translation>Las hojas más jóvenes son las más pálidas, de modo parejo y sin V.</translation>
    </message>
    <message>
        <source>A tissue test for S, with its ratio of N to S.</source>
        <translation>Análisis foliar de S, con su razón de N a S.</translation>
    </message>
    <message>
        <source>A broad white band beside the midrib, near the stem only; the plant is short.</source>
        <translation>Una banda blanca ancha junto a la nervadura, solo cerca del tallo; la planta es baja.</translation>
    </message>
    <message>
        <source>A tissue test and a soil test for Zn.</source>
        <translation>Análisis foliar y de suelo de Zn.</translation>
    </message>
    <message>
        <source>Sharp, unbroken stripes run the whole length of the youngest leaves.</source>
        <translation>Rayas nítidas y continuas recorren todo el largo de las hojas más jóvenes.</translation>
    </message>
    <message>
        <source>Soil pH, which is usually above 7.5; a tissue test of washed leaves.</source>
        <translation>pH del suelo, que suele superar 7,5; análisis foliar de hojas lavadas.</translation>
    </message>
    <message>
        <source>The streaks are faint and broken, on young and middle leaves.</source>
        <translation>Las estrías son tenues y discontinuas, en hojas jóvenes y medias.</translation>
    </message>
    <message>
        <source>A tissue test for Mn; soil pH and organic matter, which are usually high.</source>
        <translation>Análisis foliar de Mn; pH y materia orgánica del suelo, que suelen ser altos.</translation>
    </message>
    <message>
        <source>Sharp white spots in rows on the youngest leaves, whose tips wither.</source>
        <translation>Manchas blancas nítidas en hileras en las hojas más jóvenes, cuyas puntas se secan.</translation>
    </message>
    <message>
        <source>A tissue test for B.</source>
        <translation>Análisis foliar de B.</translation>
    </message>
    <message>
        <source>Drought</source>
        <translation>Sequía</translation>
    </message>
    <message>
        <source>Blades roll inward and stand up, most of all at the top. The oldest leaves fire: they dry back from the tip with little yellow.</source>
        <translation>Las láminas se enrollan y se yerguen, sobre todo arriba. Las hojas más viejas se secan desde la punta, con poco amarillo.</translation>
    </message>
    <message>
        <source>The blades are rolled and upright, and old ones dry across their whole width.</source>
        <translation>Las láminas están enrolladas y erguidas, y las viejas se secan en todo su ancho.</translation>
    </message>
    <message>
        <source>Dig or probe for soil water. Blades that are still rolled in the morning are short of it.</source>
        <translation>Cave o sondee el agua del suelo. Si las láminas siguen enrolladas por la mañana, les falta.</translation>
    </message>
    <message>
        <source>Blades wither and roll</source>
        <translation>Las láminas se marchitan y enrollan</translation>
    </message>
    <message>
        <source>Switch this off to compare colours on blades of one shape.</source>
        <translation>Desactívelo para comparar colores en láminas de igual forma.</translation>
    </message>
    <message>
        <source>The leaf, plant and plate views do not show the field.</source>
        <translation>Las vistas de hoja, planta y lámina no muestran el campo.</translation>
    </message>
    <message>
        <source>The leaf and plate views have a lamp, and no sky.</source>
        <translation>Las vistas de hoja y lámina tienen una lámpara, y no cielo.</translation>
    </message>
    <message>
        <source>It is for the leaf and plate views.</source>
        <translation>Es para las vistas de hoja y lámina.</translation>
    </message>
    <message>
        <source>It is for the leaf, plant and plate views.</source>
        <translation>Es para las vistas de hoja, planta y lámina.</translation>
    </message>
    <message>
        <source>Plate</source>
        <translation>Lámina</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>Fondo</translation>
    </message>
    <message>
        <source>Behind a plate, a plant or a leaf. Automatic is white, soil and dark grey.</source>
        <translation>Tras una lámina, una planta o una hoja. Automático es blanco, suelo y gris oscuro.</translation>
    </message>
    <message>
        <source>Soil</source>
        <translation>Suelo</translation>
    </message>
    <message>
        <source>White</source>
        <translation>Blanco</translation>
    </message>
    <message>
        <source>Black</source>
        <translation>Negro</translation>
    </message>
    <message>
        <source>In the leaf and plate views.</source>
        <translation>En las vistas de hoja y lámina.</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>Guía</translation>
    </message>
    <message>
        <source>Makes the sheet a page that shows this disorder beside its look-alikes.</source>
        <translation>Convierte la figura en una página que muestra este trastorno junto a los que se le parecen.</translation>
    </message>
    <message>
        <source>This is no kind of file that Fieldlight knows, or it is damaged. Bring a raster, polygons, points, a table, a spectrum, a photograph, a mesh or a scene.</source>
        <translation>No es ninguna clase de archivo que Fieldlight conozca, o está dañado. Traiga un ráster, polígonos, puntos, una tabla, un espectro, una fotografía, una malla o una escena.</translation>
    </message>
    <message>
        <source>Or end it in %1.</source>
        <translation>O termínelo en %1.</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Parcelas</translation>
    </message>
    <message>
        <source>The ear leaf (leaf %1):</source>
        <translation>La hoja de la espiga (hoja %1):</translation>
    </message>
    <message>
        <source>The top collared leaf (leaf %1):</source>
        <translation>La última hoja con lígula (hoja %1):</translation>
    </message>
    <message>
        <source>Sufficiency</source>
        <translation>Suficiencia</translation>
    </message>
    <message>
        <source>[SCENE] [FILE...] -o OUT.pdf [options]</source>
        <translation>[ESCENA] [ARCHIVO...] -o SALIDA.pdf [opciones]</translation>
    </message>
    <message>
        <source>Draws a one-page map of the field, with its zones, areas and a legend.</source>
        <translation>Dibuja un mapa del campo en una página, con sus zonas, superficies y una leyenda.</translation>
    </message>
    <message>
        <source>The PDF to write.</source>
        <translation>El PDF que se escribe.</translation>
    </message>
    <message>
        <source>Nitrogen severity</source>
        <translation>Severidad de nitrógeno</translation>
    </message>
    <message>
        <source>Treatment means</source>
        <translation>Medias por tratamiento</translation>
    </message>
    <message>
        <source>This scene has no drone flight. Name a drone map or a table of band means.</source>
        <translation>Esta escena no tiene un vuelo de dron. Indique un mapa de dron o una tabla de medias por banda.</translation>
    </message>
    <message>
        <source>A table&apos;s means are made already, so it takes no outlines.</source>
        <translation>Las medias de una tabla ya están hechas, así que no admite contornos.</translation>
    </message>
    <message>
        <source>The plots&apos; outlines, in any coordinate system.</source>
        <translation>Los contornos de las parcelas, en cualquier sistema de coordenadas.</translation>
    </message>
    <message>
        <source>Writes .csv, .xlsx, .gpkg, or the report as .pdf. Repeatable.</source>
        <translation>Escribe .csv, .xlsx, .gpkg o el informe en .pdf. Se puede repetir.</translation>
    </message>
    <message>
        <source>Writes the report.</source>
        <translation>Escribe el informe.</translation>
    </message>
    <message>
        <source>Saves a scene with the flight, and its plots as zones.</source>
        <translation>Guarda una escena con el vuelo, y sus parcelas como zonas.</translation>
    </message>
    <message>
        <source>It is for the page that &quot;map&quot; draws.</source>
        <translation>Es para la página que dibuja &quot;map&quot;.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; set the same thing, so one would undo the other. Drive only one of them.</source>
        <translation>&quot;%1&quot; y &quot;%2&quot; fijan lo mismo, así que uno anularía al otro. Controle solo uno.</translation>
    </message>
    <message>
        <source>Sets a leaf or deficiency value over the field, through a curve, as in nitrogen=Rate@100:0.7,150:0. SOURCE is an attribute of the zones, slope, elevation, wetness, RASTER#BAND, or POINTS.csv#COLUMN. &quot;none&quot; removes all. Repeatable.</source>
        <translation>Fija un valor de hoja o de deficiencia sobre el campo mediante una curva, como en nitrogen=Rate@100:0.7,150:0. SOURCE es un atributo de las zonas, slope, elevation, wetness, RASTER#BAND o POINTS.csv#COLUMN. &quot;none&quot; los quita todos. Se puede repetir.</translation>
    </message>
    <message>
        <source>TABLE [options]</source>
        <translation>TABLA [opciones]</translation>
    </message>
    <message>
        <source>Says what is low in a laboratory&apos;s tissue report, and draws a sample&apos;s plant.</source>
        <translation>Dice qué está bajo en un análisis foliar de laboratorio y dibuja la planta de una muestra.</translation>
    </message>
    <message>
        <source>The one sample to report, draw or save.</source>
        <translation>La muestra que se informa, dibuja o guarda.</translation>
    </message>
    <message>
        <source>Draws its plant, as a plate unless --view says otherwise: .png or .jpg.</source>
        <translation>Dibuja su planta, como lámina salvo que --view diga otra cosa: .png o .jpg.</translation>
    </message>
    <message>
        <source>Saves a scene with its plant on the sliders.</source>
        <translation>Guarda una escena con su planta en los controles.</translation>
    </message>
    <message>
        <source>Writes each value with its status.</source>
        <translation>Escribe cada valor con su estado.</translation>
    </message>
    <message>
        <source>%1 mi</source>
        <translation>%1 mi</translation>
    </message>
    <message>
        <source>%1 ft</source>
        <translation>%1 ft</translation>
    </message>
    <message>
        <source>%1 in</source>
        <translation>%1 in</translation>
    </message>
    <message>
        <source>%L1 ft²</source>
        <translation>%L1 ft²</translation>
    </message>
    <message>
        <source>%L1 ac</source>
        <translation>%L1 ac</translation>
    </message>
    <message>
        <source>Wetness index</source>
        <translation>Índice de humedad</translation>
    </message>
    <message>
        <source>The zones&apos; &quot;%1&quot; is not taken for nitrogen: at up to %2, it could be thousands of seeds, or gallons.</source>
        <translation>&quot;%1&quot; de las zonas no se toma como nitrógeno: con hasta %2, podrían ser miles de semillas o galones.</translation>
    </message>
    <message>
        <source>Contours every %1</source>
        <translation>Curvas de nivel cada %1</translation>
    </message>
    <message>
        <source>Elevation, ft</source>
        <translation>Elevación, ft</translation>
    </message>
    <message>
        <source>Rates are a scenario, not a recommendation.</source>
        <translation>Las dosis son un escenario, no una recomendación.</translation>
    </message>
    <message>
        <source>%1° W</source>
        <translation>%1° O</translation>
    </message>
    <message>
        <source>%1° E</source>
        <translation>%1° E</translation>
    </message>
    <message>
        <source>%1° S</source>
        <translation>%1° S</translation>
    </message>
    <message>
        <source>%1° N</source>
        <translation>%1° N</translation>
    </message>
    <message>
        <source>Coordinates are WGS 84.</source>
        <translation>Las coordenadas son WGS 84.</translation>
    </message>
    <message>
        <source>The terrain is synthetic, and its coordinates are metres from its centre.</source>
        <translation>El terreno es sintético y sus coordenadas son metros desde su centro.</translation>
    </message>
    <message>
        <source>Coordinates are the DEM&apos;s own; it names no system.</source>
        <translation>Las coordenadas son las del MDE, que no indica ningún sistema.</translation>
    </message>
    <message>
        <source>The DEM has no coordinates, so these are metres from its centre.</source>
        <translation>El MDE no tiene coordenadas, así que estas son metros desde su centro.</translation>
    </message>
    <message>
        <source>No value</source>
        <translation>Sin valor</translation>
    </message>
    <message>
        <source>Maize</source>
        <translation>Maíz</translation>
    </message>
    <message>
        <source>%1 smaller zones</source>
        <translation>%1 zonas menores</translation>
    </message>
    <message>
        <source>This is the whole planet, and a map is of a field. Use a DEM of the field.</source>
        <translation>Esto es el planeta entero, y un mapa es de un campo. Use un MDE del campo.</translation>
    </message>
    <message>
        <source>Sample field</source>
        <translation>Campo de ejemplo</translation>
    </message>
    <message>
        <source>Scale 1:%L1 when printed at full size.</source>
        <translation>Escala 1:%L1 impreso a tamaño real.</translation>
    </message>
    <message>
        <source>Each swatch is the crop as it is drawn at that value, before any shading.</source>
        <translation>Cada muestra de color es el cultivo tal como se dibuja con ese valor, sin sombreado.</translation>
    </message>
    <message>
        <source>Small patches, passes and tracks are illustrative.</source>
        <translation>Los manchones, las pasadas y las huellas son ilustrativos.</translation>
    </message>
    <message>
        <source>The wetness index is ln(a / tan β), from the DEM alone: it knows nothing of soils or drains.</source>
        <translation>El índice de humedad es ln(a / tan β), solo a partir del MDE: no considera suelos ni drenajes.</translation>
    </message>
    <message>
        <source>Sown</source>
        <translation>Sembrado</translation>
    </message>
    <message>
        <source>Open water and its banks</source>
        <translation>Agua y sus orillas</translation>
    </message>
    <message>
        <source>Too steep to sow</source>
        <translation>Demasiado empinado</translation>
    </message>
    <message>
        <source>Relief is shaded as on a map, lit from the north-west.</source>
        <translation>El relieve está sombreado como en un mapa, con luz del noroeste.</translation>
    </message>
    <message>
        <source>Heights are exaggerated %L1 times.</source>
        <translation>Las alturas están exageradas %L1 veces.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; set the same thing, so one would undo the other. Vary only one of them.</source>
        <translation>&quot;%1&quot; y &quot;%2&quot; fijan lo mismo, así que uno anularía al otro. Varíe solo uno.</translation>
    </message>
    <message>
        <source>a tissue report</source>
        <translation>un análisis foliar</translation>
    </message>
    <message>
        <source>a drone map or a table of band means</source>
        <translation>un mapa de dron o una tabla de medias por banda</translation>
    </message>
    <message>
        <source>to judge the nitrogen of plots (plots)</source>
        <translation>para evaluar el nitrógeno de parcelas (plots)</translation>
    </message>
    <message>
        <source>a table of plots&apos; band means</source>
        <translation>una tabla de medias por banda de parcelas</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is &quot;%2&quot;, which is no possible value, so it is left out.</source>
        <translation>&quot;%1&quot; es &quot;%2&quot;, que no es un valor posible, así que se omite.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; sums up other rows, so it is left out.</source>
        <translation>&quot;%1&quot; resume otras filas, así que se omite.</translation>
    </message>
    <message>
        <source>The columns that are read are: %1.</source>
        <translation>Las columnas que se leen son: %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not the next band. Write them in the file&apos;s order, like blue,green,red,rededge,nir, with - for any other.</source>
        <translation>&quot;%1&quot; no es la banda siguiente. Escríbalas en el orden del archivo, como blue,green,red,rededge,nir, con - para cualquier otra.</translation>
    </message>
    <message>
        <source>Only the sheet &quot;%1&quot; is read. Save any other flight&apos;s as a file of its own.</source>
        <translation>Solo se lee la hoja &quot;%1&quot;. Guarde la de cualquier otro vuelo en un archivo propio.</translation>
    </message>
    <message>
        <source>No rows of band means were found. Head them Blue, Green, Red, RedEdge and NIR, or NDRE. If they are only numbered, give their order (--band-order).</source>
        <translation>No se encontraron filas de medias por banda. Titúlelas Blue, Green, Red, RedEdge y NIR, o NDRE. Si solo están numeradas, indique su orden (--band-order).</translation>
    </message>
    <message>
        <source>It has only %1 bands. Correct their order (--band-order).</source>
        <translation>Solo tiene %1 bandas. Corrija su orden (--band-order).</translation>
    </message>
    <message>
        <source>Its pixels have no size. Export it again, with its coordinates.</source>
        <translation>Sus píxeles no tienen tamaño. Expórtelo de nuevo con sus coordenadas.</translation>
    </message>
    <message>
        <source>Nothing is left of it inside its border.</source>
        <translation>No queda nada de ella dentro de su borde.</translation>
    </message>
    <message>
        <source>It is off the map.</source>
        <translation>Está fuera del mapa.</translation>
    </message>
    <message>
        <source>It is smaller than the map&apos;s pixels.</source>
        <translation>Es menor que los píxeles del mapa.</translation>
    </message>
    <message>
        <source>Most of it has no data, or is off the map.</source>
        <translation>La mayor parte no tiene datos o está fuera del mapa.</translation>
    </message>
    <message>
        <source>No crop is seen in it.</source>
        <translation>No se ve cultivo en ella.</translation>
    </message>
    <message>
        <source>Nothing is left of the plots inside their border. Make it narrower (--buffer).</source>
        <translation>No queda nada de las parcelas dentro de su borde. Hágalo más estrecho (--buffer).</translation>
    </message>
    <message>
        <source>None of the plots lies on this map. Check that they are of this field, and their coordinate system.</source>
        <translation>Ninguna parcela está en este mapa. Compruebe que son de este campo, y su sistema de coordenadas.</translation>
    </message>
    <message>
        <source>It names no coordinate system, so the plots are placed by their numbers alone. Check that they lie where they should.</source>
        <translation>No indica un sistema de coordenadas, así que las parcelas se ubican solo por sus números. Compruebe que quedan donde deben.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not four corners in their order round the trial. Write them as &quot;X,Y X,Y X,Y X,Y&quot;.</source>
        <translation>&quot;%1&quot; no son cuatro esquinas en orden alrededor del ensayo. Escríbalas como &quot;X,Y X,Y X,Y X,Y&quot;.</translation>
    </message>
    <message>
        <source>%1 of its lines are no samples, or have no values, and are left out: %2.</source>
        <translation>%1 de sus líneas no son muestras o no tienen valores, y se omiten: %2.</translation>
    </message>
    <message>
        <source>No unit is given for %1, so %2 is taken, which suits the values. If it is another, put it in the headers.</source>
        <translation>No se da unidad para %1, así que se toma %2, que concuerda con los valores. Si es otra, póngala en los encabezados.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is &quot;%2&quot;, with no limit of detection, so it is not judged. Write the limit, as &lt;0.5.</source>
        <translation>&quot;%1&quot; es &quot;%2&quot;, sin límite de detección, así que no se evalúa. Escriba el límite, como &lt;0.5.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is &quot;%2&quot;, which is no number, so it is left out.</source>
        <translation>&quot;%1&quot; es &quot;%2&quot;, que no es un número, así que se omite.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2, which no maize leaf has, so it is left out. Check its unit.</source>
        <translation>&quot;%1&quot; es %2, que ninguna hoja de maíz tiene, así que se omite. Compruebe su unidad.</translation>
    </message>
    <message>
        <source>No nutrient values were found. Head each column or row with a symbol or a name and its unit, as &quot;N (%)&quot; or &quot;Zinc ppm&quot;.</source>
        <translation>No se encontraron valores de nutrientes. Titule cada columna o fila con un símbolo o un nombre y su unidad, como &quot;N (%)&quot; o &quot;Zinc ppm&quot;.</translation>
    </message>
    <message>
        <source>cannot tell</source>
        <translation>indeterminado</translation>
    </message>
    <message>
        <source>no range</source>
        <translation>sin rango</translation>
    </message>
    <message>
        <source>low</source>
        <translation>bajo</translation>
    </message>
    <message>
        <source>sufficient</source>
        <translation>suficiente</translation>
    </message>
    <message>
        <source>high</source>
        <translation>alto</translation>
    </message>
    <message>
        <source>Nothing is low.</source>
        <translation>Nada está bajo.</translation>
    </message>
    <message>
        <source>Low: %1.</source>
        <translation>Bajo: %1.</translation>
    </message>
    <message>
        <source>High: %1.</source>
        <translation>Alto: %1.</translation>
    </message>
    <message>
        <source>The extent of the symptom is illustrative for %1.</source>
        <translation>La extensión del síntoma es ilustrativa para %1.</translation>
    </message>
    <message>
        <source>No symptom is drawn for %1.</source>
        <translation>No se dibuja síntoma para %1.</translation>
    </message>
    <message>
        <source>The ranges do not cover the stage %1: they are for the ear leaf at tasselling and silking. Younger leaves hold more of most nutrients, and older ones less.</source>
        <translation>Los rangos no cubren el estadio %1: son para la hoja de la espiga en panojamiento y floración. Las hojas más jóvenes tienen más de casi todos los nutrientes, y las más viejas menos.</translation>
    </message>
    <message>
        <source>A limit of detection lies within the sufficient range, so these are not judged: %1.</source>
        <translation>Un límite de detección cae dentro del rango de suficiencia, así que estos no se evalúan: %1.</translation>
    </message>
    <message>
        <source>The ranges are for the ear leaf at tasselling (Campbell 2000, Southern Cooperative Series Bulletin 394). For nutrients other than N, severity is illustrative.</source>
        <translation>Los rangos son para la hoja de la espiga en panojamiento (Campbell 2000, Southern Cooperative Series Bulletin 394). Salvo para N, la severidad es ilustrativa.</translation>
    </message>
    <message>
        <source>Say where its plots are: give a file of their outlines (--zones), or a trial&apos;s four corners, rows and ranges (--corners).</source>
        <translation>Indique dónde están sus parcelas: un archivo de contornos (--zones), o las cuatro esquinas, filas y bloques del ensayo (--corners).</translation>
    </message>
    <message>
        <source>Reading the plots</source>
        <translation>Leyendo las parcelas</translation>
    </message>
    <message>
        <source>A border of %1 m is left out of each plot.</source>
        <translation>Se omite un borde de %1 m en cada parcela.</translation>
    </message>
    <message>
        <source>A border of a tenth of its width, at most 1 m, is left out of each plot.</source>
        <translation>En cada parcela se omite un borde de un décimo de su ancho, de 1 m como máximo.</translation>
    </message>
    <message>
        <source>So are soil and shadow.</source>
        <translation>También el suelo y la sombra.</translation>
    </message>
    <message>
        <source>Plots are written as CSV, XLSX, GeoPackage or PDF. End the name in .csv, .xlsx, .gpkg or .pdf.</source>
        <translation>Las parcelas se escriben como CSV, XLSX, GeoPackage o PDF. Termine el nombre en .csv, .xlsx, .gpkg o .pdf.</translation>
    </message>
    <message>
        <source>A table&apos;s plots have no outlines, so they cannot be a GeoPackage. End the name in .csv or .xlsx.</source>
        <translation>Las parcelas de una tabla no tienen contornos, así que no pueden ser un GeoPackage. Termine el nombre en .csv o .xlsx.</translation>
    </message>
    <message>
        <source>%L1 (%L2 to %L3)</source>
        <translation>%L1 (%L2 a %L3)</translation>
    </message>
    <message>
        <source>Not judged</source>
        <translation>Sin evaluar</translation>
    </message>
    <message>
        <source>Well-fed plots that were named have a white outline.</source>
        <translation>Las parcelas bien nutridas indicadas tienen contorno blanco.</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Azul</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Verde</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Rojo</translation>
    </message>
    <message>
        <source>Red edge</source>
        <translation>Borde rojo</translation>
    </message>
    <message>
        <source>Near infrared</source>
        <translation>Infrarrojo</translation>
    </message>
    <message>
        <source>Nitrogen status of plots</source>
        <translation>Estado de nitrógeno de las parcelas</translation>
    </message>
    <message>
        <source>Judged</source>
        <translation>Evaluadas</translation>
    </message>
    <message>
        <source>Severity ± SE</source>
        <translation>Severidad ± EE</translation>
    </message>
    <message>
        <source>Measured against simulated bands</source>
        <translation>Bandas medidas frente a simuladas</translation>
    </message>
    <message>
        <source>Each plot&apos;s band over the reference&apos;s: measured across, and simulated at its severity upward. Plots far from the line differ in a way that nitrogen does not explain.</source>
        <translation>La banda de cada parcela sobre la de referencia: medida en horizontal, y simulada con su severidad en vertical. Las parcelas lejos de la línea difieren de un modo que el nitrógeno no explica.</translation>
    </message>
    <message>
        <source>Made with Fieldlight.</source>
        <translation>Hecho con Fieldlight.</translation>
    </message>
    <message>
        <source>All plots</source>
        <translation>Todas las parcelas</translation>
    </message>
    <message>
        <source>The plots have no column &quot;%1&quot;. Write %2, with one of: %3.</source>
        <translation>Las parcelas no tienen la columna &quot;%1&quot;. Escriba %2, con una de: %3.</translation>
    </message>
    <message>
        <source>No plot has &quot;%1&quot;. Write COLUMN=VALUE; the values of &quot;%2&quot; are: %3.</source>
        <translation>Ninguna parcela tiene &quot;%1&quot;. Escriba COLUMN=VALUE; los valores de &quot;%2&quot; son: %3.</translation>
    </message>
    <message>
        <source>It lacks the bands.</source>
        <translation>Le faltan las bandas.</translation>
    </message>
    <message>
        <source>No well-fed plot was measured with it.</source>
        <translation>No se midió con ella ninguna parcela bien nutrida.</translation>
    </message>
    <message>
        <source>There are too few plots to find well-fed ones among. Name them (--reference).</source>
        <translation>Hay muy pocas parcelas para hallar entre ellas las bien nutridas. Indíquelas (--reference).</translation>
    </message>
    <message>
        <source>The canopy is still open, so colour cannot tell nitrogen from soil.</source>
        <translation>El dosel sigue abierto, así que el color no distingue el nitrógeno del suelo.</translation>
    </message>
    <message>
        <source>At this growth stage colour cannot tell. It can from V10 to R5.</source>
        <translation>En este estadio el color no permite saberlo. Sí lo permite de V10 a R5.</translation>
    </message>
    <message>
        <source>Its canopy is too open for colour to tell.</source>
        <translation>Su dosel está demasiado abierto para juzgar por el color.</translation>
    </message>
    <message>
        <source>The well-fed plots differ by more than any shortage would show.</source>
        <translation>Las parcelas bien nutridas difieren más de lo que mostraría cualquier carencia.</translation>
    </message>
    <message>
        <source>Not judged (%1, the first is %2): %3</source>
        <translation>Sin evaluar (%1, la primera es %2): %3</translation>
    </message>
    <message>
        <source>It has no plots. Check that it has a row for each.</source>
        <translation>No tiene parcelas. Compruebe que tiene una fila para cada una.</translation>
    </message>
    <message>
        <source>No well-fed plots are named, so the 95th percentile of greenness stands in for them. If no plot is well fed, every shortage is understated.</source>
        <translation>No se indican parcelas bien nutridas, así que las sustituye el percentil 95 de verdor. Si ninguna está bien nutrida, toda carencia se subestima.</translation>
    </message>
    <message>
        <source>The reference is the median of the plots with %1.</source>
        <translation>La referencia es la mediana de las parcelas con %1.</translation>
    </message>
    <message>
        <source>near infrared ÷ red edge</source>
        <translation>infrarrojo cercano ÷ borde rojo</translation>
    </message>
    <message>
        <source>near infrared ÷ green</source>
        <translation>infrarrojo cercano ÷ verde</translation>
    </message>
    <message>
        <source>near infrared ÷ red</source>
        <translation>infrarrojo cercano ÷ rojo</translation>
    </message>
    <message>
        <source>blue ÷ √(green × red)</source>
        <translation>azul ÷ √(verde × rojo)</translation>
    </message>
    <message>
        <source>Sufficiency is %1, over the reference&apos;s. Severity is where our canopy model at %2 has that ratio.</source>
        <translation>La suficiencia es %1, sobre el de la referencia. La severidad es aquella con la que nuestro modelo de dosel en %2 tiene ese cociente.</translation>
    </message>
    <message>
        <source>No plot can be judged.</source>
        <translation>No se puede evaluar ninguna parcela.</translation>
    </message>
    <message>
        <source>Not judged: %1.</source>
        <translation>Sin evaluar: %1.</translation>
    </message>
    <message>
        <source>None of the %1 plots is clearly paler than the well-fed ones.</source>
        <translation>Ninguna de las %1 parcelas es claramente más pálida que las bien nutridas.</translation>
    </message>
    <message>
        <source>%1 of %2 plots are clearly paler than the well-fed ones, with a median nitrogen severity of %L3.</source>
        <translation>%1 de %2 parcelas son claramente más pálidas que las bien nutridas, con una severidad de nitrógeno mediana de %L3.</translation>
    </message>
    <message>
        <source>A pale plot may be short of sulfur or water, diseased, or a paler hybrid. Colour cannot tell these from nitrogen; a tissue test can help.</source>
        <translation>Una parcela pálida puede carecer de azufre o agua, estar enferma o ser un híbrido más claro. El color no los distingue del nitrógeno; un análisis foliar puede ayudar.</translation>
    </message>
    <message>
        <source>Uneven stand</source>
        <translation>Cultivo desparejo</translation>
    </message>
    <message>
        <source>Gaps, and in the field and overhead views patches, passes and tracks. The means stay as stated.</source>
        <translation>Fallas y, en las vistas de campo y cenital, manchones, pasadas y huellas. Las medias siguen siendo las indicadas.</translation>
    </message>
    <message>
        <source>The synthetic ground that stands in for an elevation file.</source>
        <translation>El terreno sintético que sustituye a un archivo de elevación.</translation>
    </message>
    <message>
        <source>A shallow valley</source>
        <translation>Un valle suave</translation>
    </message>
    <message>
        <source>A waterway and a pond</source>
        <translation>Desagüe y laguna</translation>
    </message>
    <message>
        <source>Find open water</source>
        <translation>Buscar cuerpos de agua</translation>
    </message>
    <message>
        <source>Level surfaces with banks all round are drawn as water, and left unsown.</source>
        <translation>Las superficies planas rodeadas de orillas se dibujan como agua y no se siembran.</translation>
    </message>
    <message>
        <source>All but the first hide the crop. Wetness is where water gathers, by the lie of the land.</source>
        <translation>Todas salvo la primera ocultan el cultivo. La humedad indica dónde se junta el agua, según el relieve.</translation>
    </message>
    <message>
        <source>Relief shading</source>
        <translation>Sombreado del relieve</translation>
    </message>
    <message>
        <source>Shades slopes and hollows as a map does; 0 is none. No measurement sees it.</source>
        <translation>Sombrea laderas y bajos como un mapa; 0 es nada. No afecta a ninguna medición.</translation>
    </message>
    <message>
        <source>It is for SPAD readings, and there is none.</source>
        <translation>Es para lecturas SPAD, y no hay ninguna.</translation>
    </message>
    <message>
        <source>It is for the field and overhead views.</source>
        <translation>Es para las vistas de campo y cenital.</translation>
    </message>
    <message>
        <source>Coloured ground keeps the colours of its legend.</source>
        <translation>El suelo coloreado conserva los colores de su leyenda.</translation>
    </message>
    <message>
        <source>The colorimetric display has a fixed exposure, and no shading of its own.</source>
        <translation>La visualización colorimétrica tiene exposición fija y ningún sombreado propio.</translation>
    </message>
    <message>
        <source>kg/ha</source>
        <translation>kg/ha</translation>
    </message>
    <message>
        <source>SPAD</source>
        <translation>SPAD</translation>
    </message>
    <message>
        <source>The meter&apos;s reading on the ear leaf, or before tasselling on the top collared leaf. It sets chlorophyll and nitrogen severity.</source>
        <translation>La lectura del medidor en la hoja de la espiga o, antes del panojamiento, en la última hoja con lígula. Fija la clorofila y la severidad de nitrógeno.</translation>
    </message>
    <message>
        <source>Leaf nitrogen</source>
        <translation>Nitrógeno foliar</translation>
    </message>
    <message>
        <source>That leaf&apos;s nitrogen, as a share of its dry matter. It sets nitrogen severity.</source>
        <translation>El nitrógeno de esa hoja, como fracción de su materia seca. Fija la severidad de nitrógeno.</translation>
    </message>
    <message>
        <source>Nitrogen rate</source>
        <translation>Dosis de nitrógeno</translation>
    </message>
    <message>
        <source>Fertiliser, as N. It sets nitrogen severity: a scenario, not a recommendation.</source>
        <translation>Fertilizante, como N. Fija la severidad de nitrógeno: un escenario, no una recomendación.</translation>
    </message>
    <message>
        <source>Well-fed SPAD</source>
        <translation>SPAD de referencia</translation>
    </message>
    <message>
        <source>What your meter reads on a well-fed strip of the same hybrid.</source>
        <translation>Lo que marca su medidor en una franja bien nutrida del mismo híbrido.</translation>
    </message>
    <message>
        <source>Optimum rate</source>
        <translation>Dosis óptima</translation>
    </message>
    <message>
        <source>The rate beyond which the crop gains nothing.</source>
        <translation>La dosis a partir de la cual el cultivo no gana nada.</translation>
    </message>
    <message>
        <source>Yield with no fertiliser</source>
        <translation>Rinde sin fertilizar</translation>
    </message>
    <message>
        <source>The soil&apos;s own supply: what an unfertilised strip yields, as a share of a well-fed one.</source>
        <translation>El aporte del propio suelo: lo que rinde una franja sin fertilizar, respecto de una bien nutrida.</translation>
    </message>
    <message>
        <source>Unit of rate maps</source>
        <translation>Unidad de las dosis</translation>
    </message>
    <message>
        <source>Where a map&apos;s own header does not say, it is taken as kg/ha.</source>
        <translation>Si el encabezado del mapa no lo dice, se toma como kg/ha.</translation>
    </message>
    <message>
        <source>As the map says</source>
        <translation>Según el mapa</translation>
    </message>
    <message>
        <source>lb/ac</source>
        <translation>lb/ac</translation>
    </message>
    <message>
        <source>The unit of the nitrogen slider, and of captions and legends.</source>
        <translation>La unidad del control de nitrógeno, y de los rótulos y leyendas.</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>Severidad</translation>
    </message>
    <message>
        <source>%1 is beyond what is drawn at this stage, so the leaf has %2.</source>
        <translation>%1 excede lo que se dibuja en este estadio, así que la hoja tiene %2.</translation>
    </message>
    <message>
        <source>Leaf N %1%</source>
        <translation>N foliar %1%</translation>
    </message>
    <message>
        <source>Worse than with no fertiliser</source>
        <translation>Peor que sin fertilizante</translation>
    </message>
    <message>
        <source>%1 lb N/ac</source>
        <translation>%1 lb N/ac</translation>
    </message>
    <message>
        <source>%1 kg N/ha</source>
        <translation>%1 kg N/ha</translation>
    </message>
    <message>
        <source>Readings are of the ear leaf.</source>
        <translation>Las lecturas son de la hoja de la espiga.</translation>
    </message>
    <message>
        <source>There is no ear leaf yet, so readings are of the top collared leaf.</source>
        <translation>Aún no hay hoja de la espiga: las lecturas son de la última hoja con lígula.</translation>
    </message>
    <message>
        <source>Rates are a scenario, not a recommendation: the crop gains nothing beyond %1, and with no fertiliser yields %2% of that.</source>
        <translation>Las dosis son un escenario, no una recomendación: el cultivo no gana nada más allá de %1, y sin fertilizante rinde el %2% de eso.</translation>
    </message>
    <message>
        <source>%1=%2 and %3=%4 contradict each other.</source>
        <translation>%1=%2 y %3=%4 se contradicen.</translation>
    </message>
    <message>
        <source>The first means a nitrogen severity of %1, and the second %2. Give only one.</source>
        <translation>El primero implica una severidad de nitrógeno de %1, y el segundo de %2. Indique solo uno.</translation>
    </message>
    <message>
        <source>plants/ac</source>
        <translation>plantas/ac</translation>
    </message>
    <message>
        <source>in</source>
        <comment>inches</comment>
        <translation>in</translation>
    </message>
    <message>
        <source>ft</source>
        <translation>ft</translation>
    </message>
    <message>
        <source>m/s</source>
        <translation>m/s</translation>
    </message>
    <message>
        <source>mph</source>
        <translation>mph</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Mapa</translation>
    </message>
    <message>
        <source>Drone plots</source>
        <translation>Parcelas con dron</translation>
    </message>
    <message>
        <source>It is for a map, and a table&apos;s means are made already.</source>
        <translation>Es para un mapa, y las medias de una tabla ya están hechas.</translation>
    </message>
    <message>
        <source>The file of outlines says where the plots are.</source>
        <translation>El archivo de contornos dice dónde están las parcelas.</translation>
    </message>
    <message>
        <source>Drone map or table</source>
        <translation>Mapa de dron o tabla</translation>
    </message>
    <message>
        <source>Well-fed plots</source>
        <translation>Bien nutridas</translation>
    </message>
    <message>
        <source>Without them, the 95th percentile of greenness stands in.</source>
        <translation>Sin ellas, las sustituye el percentil 95 de verdor.</translation>
    </message>
    <message>
        <source>Column of flights</source>
        <translation>Columna de vuelos</translation>
    </message>
    <message>
        <source>Each of its values has its own reference. A date is found unasked; &quot;none&quot; takes all plots as one flight.</source>
        <translation>Cada uno de sus valores tiene su referencia. Una fecha se detecta sola; &quot;none&quot; toma todas las parcelas como un vuelo.</translation>
    </message>
    <message>
        <source>Order of the bands</source>
        <translation>Orden de las bandas</translation>
    </message>
    <message>
        <source>Plot outlines</source>
        <translation>Contornos de parcelas</translation>
    </message>
    <message>
        <source>Polygons, whose attributes are kept.</source>
        <translation>Polígonos, cuyos atributos se conservan.</translation>
    </message>
    <message>
        <source>Border</source>
        <translation>Borde</translation>
    </message>
    <message>
        <source>Left out inside each plot. If not given, a tenth of its width, and at most 1 m.</source>
        <translation>Se omite dentro de cada parcela. Si no se indica, un décimo de su ancho, y 1 m como máximo.</translation>
    </message>
    <message>
        <source>Leave out soil and shadow</source>
        <translation>Omitir suelo y sombra</translation>
    </message>
    <message>
        <source>Otherwise every pixel counts.</source>
        <translation>Si no, cuentan todos los píxeles.</translation>
    </message>
    <message>
        <source>Trial&apos;s corners</source>
        <translation>Esquinas del ensayo</translation>
    </message>
    <message>
        <source>In their order round it, in the map&apos;s coordinates or as longitude and latitude.</source>
        <translation>En orden alrededor de él, en las coordenadas del mapa o como longitud y latitud.</translation>
    </message>
    <message>
        <source>Rows of plots</source>
        <translation>Filas de parcelas</translation>
    </message>
    <message>
        <source>From the first corner to the second.</source>
        <translation>De la primera esquina a la segunda.</translation>
    </message>
    <message>
        <source>Ranges of plots</source>
        <translation>Bloques de parcelas</translation>
    </message>
    <message>
        <source>From the first corner to the last.</source>
        <translation>De la primera esquina a la última.</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Unidades</translation>
    </message>
    <message>
        <source>Of the window, captions, legends and maps. Files, JSON and options stay metric.</source>
        <translation>De la ventana, los rótulos, las leyendas y los mapas. Los archivos, el JSON y las opciones siguen siendo métricos.</translation>
    </message>
    <message>
        <source>Metric</source>
        <translation>Métricas</translation>
    </message>
    <message>
        <source>US (lb/ac, acres, inches)</source>
        <translation>EE. UU. (lb/ac, acres)</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>North field</source>
        <translation>Lote norte</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papel</translation>
    </message>
    <message>
        <source>Of the map.</source>
        <translation>Del mapa.</translation>
    </message>
    <message>
        <source>US Letter</source>
        <translation>Carta</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is taken as kilograms of nitrogen a hectare. If it is in lb/ac, say so under Zones (--rate-unit). If it is of a product, give it a curve there (--drive).</source>
        <translation>&quot;%1&quot; se toma como kilogramos de nitrógeno por hectárea. Si está en lb/ac, indíquelo en Zonas (--rate-unit). Si es de un producto, déle allí una curva (--drive).</translation>
    </message>
    <message>
        <source>The zones&apos; &quot;%1&quot; sets &quot;%2&quot;.</source>
        <translation>&quot;%1&quot; de las zonas fija &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>%1 looks like open water and its banks, and is left unsown. If it is land, switch off &quot;Find open water&quot; (--no-lakes).</source>
        <translation>%1 parecen ser agua y sus orillas, y no se siembran. Si es tierra, desactive &quot;Buscar cuerpos de agua&quot; (--no-lakes).</translation>
    </message>
    <message>
        <source>%1 is steeper than %2°, and is left unsown. To sow it, raise &quot;Steepest planted slope&quot; (--max-slope).</source>
        <translation>%1 superan los %2° y no se siembran. Para sembrarlas, aumente &quot;Pendiente máx. sembrada&quot; (--max-slope).</translation>
    </message>
    <message>
        <source>The DEM is large, so wetness is worked out on cells of %1. For finer ones, cut the DEM to the field and the land that drains to it.</source>
        <translation>El MDE es grande, así que la humedad se calcula en celdas de %1. Para más detalle, recórtelo al campo y al terreno que drena hacia él.</translation>
    </message>
    <message>
        <source>Following the water</source>
        <translation>Siguiendo el agua</translation>
    </message>
    <message>
        <source>All of it looks like open water, so nothing is sown. If it is land, switch off &quot;Find open water&quot; (--no-lakes).</source>
        <translation>Todo parece agua, así que no se siembra nada. Si es tierra, desactive &quot;Buscar cuerpos de agua&quot; (--no-lakes).</translation>
    </message>
    <message>
        <source>This scene has no measured leaves. Add some in the window&apos;s Measure workspace and save it, or use --keep-in.</source>
        <translation>Esta escena no tiene hojas medidas. Añada algunas en el espacio Medir de la ventana y guárdela, o use --keep-in.</translation>
    </message>
    <message>
        <source>Cover</source>
        <translation>Cobertura</translation>
    </message>
    <message>
        <source>Measured on the plants at a fixed exposure, wherever your camera is. Cover is the share of the sown ground that they hide from above.</source>
        <translation>Medido en las plantas con una exposición fija, esté donde esté la cámara. La cobertura es la fracción del suelo sembrado que ocultan desde arriba.</translation>
    </message>
    <message>
        <source>A scene holds up to %1 treatments. List fewer values.</source>
        <translation>Una escena admite hasta %1 tratamientos. Indique menos valores.</translation>
    </message>
    <message>
        <source>What the series varies</source>
        <translation>Lo que varía la serie</translation>
    </message>
    <message>
        <source>Values, separated by commas</source>
        <translation>Valores, separados por comas</translation>
    </message>
    <message>
        <source>Type values and press Enter, to add a treatment for each.</source>
        <translation>Escriba valores y pulse Intro para añadir un tratamiento por cada uno.</translation>
    </message>
    <message>
        <source>The map &quot;%1&quot; sets this, wherever it has a value.</source>
        <translation>El mapa &quot;%1&quot; fija esto donde tiene un valor.</translation>
    </message>
    <message>
        <source>This slider overrides the map &quot;%1&quot;.</source>
        <translation>Este deslizador prevalece sobre el mapa &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Use the slider</source>
        <translation>Usar el deslizador</translation>
    </message>
    <message>
        <source>Use the map</source>
        <translation>Usar el mapa</translation>
    </message>
    <message>
        <source>The sliders edit</source>
        <translation>Se está editando</translation>
    </message>
    <message>
        <source>A treatment has its own deficiencies and leaf chemistry. Add more under Compare.</source>
        <translation>Un tratamiento tiene sus propias deficiencias y química foliar. Añada más en Comparar.</translation>
    </message>
    <message>
        <source>Healthy tissue, calibrated.</source>
        <translation>Tejido sano, calibrado.</translation>
    </message>
    <message>
        <source>Healthy tissue.</source>
        <translation>Tejido sano.</translation>
    </message>
    <message>
        <source>Click a leaf in the view to see its rank, pigments and colours.</source>
        <translation>Haga clic en una hoja de la vista para ver su número, pigmentos y colores.</translation>
    </message>
    <message>
        <source>One page with the whole field from above, its zones, their areas and a legend.</source>
        <translation>Una página con todo el campo desde arriba, sus zonas, sus superficies y una leyenda.</translation>
    </message>
    <message>
        <source>%1 × %2 pixels.</source>
        <translation>%1 × %2 píxeles.</translation>
    </message>
    <message>
        <source>It prints at %L1 × %L2 mm.</source>
        <translation>Se imprime a %L1 × %L2 mm.</translation>
    </message>
    <message>
        <source>%1 panels of the present view, on %L2 × %L3 mm.</source>
        <translation>%1 paneles de la vista actual, en %L2 × %L3 mm.</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manual</translation>
    </message>
    <message>
        <source>Start with a &amp;sample</source>
        <translation>Empezar con un &amp;ejemplo</translation>
    </message>
    <message>
        <source>Mouse and &amp;keys</source>
        <translation>Ratón y &amp;teclas</translation>
    </message>
    <message>
        <source>The model&apos;s colours are off by ΔE00 %L1 on these leaves, where guessing their mean colour is off by %L2.</source>
        <translation>Los colores del modelo difieren en ΔE00 %L1 en estas hojas; suponer su color medio difiere en %L2.</translation>
    </message>
    <message>
        <source>%1 matches a leaf with %2 µg/cm² of chlorophyll.</source>
        <translation>%1 corresponde a una hoja con %2 µg/cm² de clorofila.</translation>
    </message>
    <message>
        <source>Lightness</source>
        <translation>Luminosidad</translation>
    </message>
    <message>
        <source>Measured lightness, L*</source>
        <translation>Luminosidad medida, L*</translation>
    </message>
    <message>
        <source>The laboratory&apos;s chlorophyll, µg/cm²</source>
        <translation>Clorofila del laboratorio, µg/cm²</translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation>Ajustada</translation>
    </message>
    <message>
        <source>Each sample</source>
        <translation>Cada muestra</translation>
    </message>
    <message>
        <source>Chlorophyll, µg/cm²</source>
        <translation>Clorofila, µg/cm²</translation>
    </message>
    <message>
        <source>Editing: %1</source>
        <translation>Editando: %1</translation>
    </message>
    <message>
        <source>Leaf %1, underside, %2% of the way to the tip</source>
        <translation>Hoja %1, envés, al %2% del largo hacia la punta</translation>
    </message>
    <message>
        <source>Leaf %1, upper face, %2% of the way to the tip</source>
        <translation>Hoja %1, haz, al %2% del largo hacia la punta</translation>
    </message>
    <message>
        <source>Stem, at leaf %1</source>
        <translation>Tallo, en la hoja %1</translation>
    </message>
    <message>
        <source>Tassel</source>
        <translation>Panoja</translation>
    </message>
    <message>
        <source>Husk</source>
        <translation>Brácteas</translation>
    </message>
    <message>
        <source>Silk</source>
        <translation>Estigmas</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>The share of a tile&apos;s points that the other methods keep, at a zoom and those above it. Default 2; the two edge collapses go by the error.</source>
        <translation>La parte de los puntos de una tesela que conservan los otros métodos, en un zoom y los superiores. Por defecto 2; los dos colapsos de aristas se rigen por el error.</translation>
    </message>
    <message>
        <source>This view is written as GeoTIFF, PNG or JPEG. End the name in .tif, .png or .jpg.</source>
        <translation>Esta vista se guarda como GeoTIFF, PNG o JPEG. Termine el nombre en .tif, .png o .jpg.</translation>
    </message>
    <message>
        <source>Something is amiss on this computer. The report says what.</source>
        <translation>Algo no está bien en este equipo. El informe dice qué.</translation>
    </message>
    <message>
        <source>Prints the version and the build.</source>
        <translation>Imprime la versión y la compilación.</translation>
    </message>
    <message>
        <source>Prints what a bug report needs: versions, the OpenGL driver, and whether it draws the right colours.</source>
        <translation>Imprime lo que necesita un informe de error: las versiones, el controlador OpenGL y si dibuja los colores correctos.</translation>
    </message>
    <message>
        <source>Only draws the test frames, and saves them above the path tracer&apos;s.</source>
        <translation>Solo dibuja los cuadros de prueba y los guarda sobre los del trazador de rayos.</translation>
    </message>
    <message>
        <source>Draws without the graphics card.</source>
        <translation>Dibuja sin la tarjeta gráfica.</translation>
    </message>
    <message>
        <source>This scene has zones, outlines or an aerial image of its own, which the plots would replace. Save to another file.</source>
        <translation>Esta escena tiene zonas, contornos o una imagen aérea propios, que las parcelas reemplazarían. Guarde en otro archivo.</translation>
    </message>
    <message>
        <source>Its growth stage is now the flight&apos;s, %1.</source>
        <translation>Su etapa fenológica es ahora la del vuelo, %1.</translation>
    </message>
    <message>
        <source>Its growth stage is now the sample&apos;s, %1.</source>
        <translation>Su etapa fenológica es ahora la de la muestra, %1.</translation>
    </message>
    <message>
        <source>These errors are without the scene&apos;s calibration. For calibrated ones, add --calibrate.</source>
        <translation>Estos errores no incluyen la calibración de la escena. Para obtenerlos calibrados, añada --calibrate.</translation>
    </message>
    <message>
        <source>Elsewhere: %1</source>
        <translation>En el resto: %1</translation>
    </message>
    <message>
        <source>In all panels: %1.</source>
        <translation>En todos los paneles: %1.</translation>
    </message>
    <message>
        <source>Pigments are given as they would be with no deficiency.</source>
        <translation>Los pigmentos se indican como serían sin deficiencia.</translation>
    </message>
    <message>
        <source>Treatment %1</source>
        <translation>Tratamiento %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; sets &quot;%2&quot; wherever it has a value.</source>
        <translation>&quot;%1&quot; fija &quot;%2&quot; donde tiene un valor.</translation>
    </message>
    <message>
        <source>The first panel also has: %1.</source>
        <translation>El primer panel también tiene: %1.</translation>
    </message>
    <message>
        <source>Each has a severity of %1.</source>
        <translation>Cada una tiene una severidad de %1.</translation>
    </message>
    <message>
        <source>The crop has: %1.</source>
        <translation>El cultivo tiene: %1.</translation>
    </message>
    <message>
        <source>%1 rows by %2 ranges are more than %L3 plots, the limit. Give fewer (--rows and --ranges).</source>
        <translation>%1 filas por %2 rangos son más de %L3 parcelas, el límite. Indique menos (--rows y --ranges).</translation>
    </message>
    <message>
        <source>%1, calibrated on other leaves</source>
        <translation>%1, calibrado con otras hojas</translation>
    </message>
    <message>
        <source>A sweep has at most %L1 pictures. Vary fewer values, or draw some at random.</source>
        <translation>Un barrido tiene como máximo %L1 imágenes. Varíe menos valores o sortee algunas al azar.</translation>
    </message>
    <message>
        <source>Fieldlight&apos;s cached copy of it was damaged, so some of the ground is drawn coarser. The copy has been removed: open the DEM again to make a new one.</source>
        <translation>La copia en caché de Fieldlight estaba dañada, así que parte del terreno se dibuja con menos detalle. Se eliminó la copia: abra de nuevo el MDE para crear otra.</translation>
    </message>
    <message>
        <source>The graphics driver could not draw the scene (%1). Update the driver, or draw without it: start Fieldlight with --software, or choose that in the Edit menu.</source>
        <translation>El controlador gráfico no pudo dibujar la escena (%1). Actualícelo o dibuje sin él: inicie Fieldlight con --software, o elíjalo en el menú Editar.</translation>
    </message>
    <message>
        <source>Draw &amp;without the graphics card</source>
        <translation>Dibujar &amp;sin la tarjeta gráfica</translation>
    </message>
    <message>
        <source>This takes effect when you next start Fieldlight.</source>
        <translation>Se aplicará la próxima vez que inicie Fieldlight.</translation>
    </message>
    <message>
        <source>no usable values</source>
        <translation>sin valores utilizables</translation>
    </message>
    <message>
        <source>A fault in the program stopped it. Try again, and report this if it returns: %1</source>
        <translation>Un fallo del programa lo detuvo. Inténtelo de nuevo e informe si se repite: %1</translation>
    </message>
    <message>
        <source>The kernel would not block network connections for this program. Its readers still open local files only.</source>
        <translation>El núcleo no bloqueó las conexiones de red de este programa. Sus lectores siguen abriendo solo archivos locales.</translation>
    </message>
    <message>
        <source>Name one of the samples: %1.</source>
        <translation>Indique una de las muestras: %1.</translation>
    </message>
    <message>
        <source>its text is not UTF-8</source>
        <translation>su texto no está en UTF-8</translation>
    </message>
    <message>
        <source>in no zone, so not drawn</source>
        <translation>no está en ninguna zona, así que no se dibuja</translation>
    </message>
    <message>
        <source>to see what is low in leaves (tissue)</source>
        <translation>para ver qué está bajo en las hojas (tissue)</translation>
    </message>
    <message>
        <source>a laboratory&apos;s MODUS report</source>
        <translation>un informe MODUS de laboratorio</translation>
    </message>
    <message>
        <source>a soil test</source>
        <translation>un análisis de suelo</translation>
    </message>
    <message>
        <source>The row holds units or headers, and no plot, so it is left out.</source>
        <translation>La fila contiene unidades o encabezados y no una parcela, así que se omite.</translation>
    </message>
    <message>
        <source>All plots have one name, so they are numbered in the file&apos;s order.</source>
        <translation>Todas las parcelas tienen el mismo nombre, así que se numeran en el orden del archivo.</translation>
    </message>
    <message>
        <source>%1 are too low for percentages, so they are read as fractions: 0.03 is 3%.</source>
        <translation>%1 son demasiado bajos para ser porcentajes, así que se leen como fracciones: 0.03 es 3%.</translation>
    </message>
    <message>
        <source>The sheet &quot;%1&quot; is a soil test, and is left out.</source>
        <translation>La hoja &quot;%1&quot; es un análisis de suelo y se omite.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; are the same nutrient. The second is used only where the first is empty.</source>
        <translation>&quot;%1&quot; y &quot;%2&quot; son el mismo nutriente. La segunda columna se usa solo donde la primera está vacía.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; are the same nutrient. The second is not used.</source>
        <translation>&quot;%1&quot; y &quot;%2&quot; son el mismo nutriente. La segunda columna no se usa.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is an oxide, and is multiplied by %2 to give %3.</source>
        <translation>&quot;%1&quot; es un óxido y se multiplica por %2 para obtener %3.</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>columna %1</translation>
    </message>
    <message>
        <source>block %1</source>
        <translation>bloque %1</translation>
    </message>
    <message>
        <source>The sheet &quot;%1&quot; names no nutrient, and is left out.</source>
        <translation>La hoja &quot;%1&quot; no nombra ningún nutriente y se omite.</translation>
    </message>
    <message>
        <source>The text is read as %1. If names look wrong, name the right encoding (--encoding).</source>
        <translation>El texto se lee como %1. Si los nombres se ven mal, indique la codificación correcta (--encoding).</translation>
    </message>
    <message>
        <source>It has a row for each &quot;%1&quot;, and each of those is read as a column.</source>
        <translation>Tiene una fila por cada &quot;%1&quot;, y cada uno se lee como una columna.</translation>
    </message>
    <message>
        <source>The MODUS file is damaged or cut short, or declares a document type. Ask the laboratory for it again, or for a CSV.</source>
        <translation>El archivo MODUS está dañado o incompleto, o declara un tipo de documento. Pídalo de nuevo al laboratorio, o pida un CSV.</translation>
    </message>
    <message>
        <source>The MODUS file has no plant samples. Bring the result of a tissue test.</source>
        <translation>El archivo MODUS no tiene muestras de plantas. Traiga el resultado de un análisis foliar.</translation>
    </message>
    <message>
        <source>Its soil samples (%1) are left out.</source>
        <translation>Se omiten sus muestras de suelo (%1).</translation>
    </message>
    <message>
        <source>This is a soil test, and the ranges are for leaves. Bring the laboratory&apos;s plant or tissue report.</source>
        <translation>Esto es un análisis de suelo, y los rangos son para hojas. Traiga el análisis foliar o de planta del laboratorio.</translation>
    </message>
    <message>
        <source>%1 of its %2 spectra cannot be read, and are left out.</source>
        <translation>No se pueden leer %1 de sus %2 espectros, y se omiten.</translation>
    </message>
    <message>
        <source>Hidden sheets are not read: %1. To use one, unhide it.</source>
        <translation>No se leen las hojas ocultas: %1. Para usar una, muéstrela.</translation>
    </message>
    <message>
        <source>Cells in hidden rows or columns (%1, the first on line %2) are not read. To use them, unhide them or clear the filter.</source>
        <translation>No se leen las celdas de filas o columnas ocultas (%1, la primera en la línea %2). Para usarlas, muéstrelas o quite el filtro.</translation>
    </message>
    <message>
        <source>Formulas (%1, the first on line %2) have no stored value. Open the workbook in Excel or LibreOffice, and save it again.</source>
        <translation>Hay fórmulas (%1, la primera en la línea %2) sin valor guardado. Abra el libro en Excel o LibreOffice y guárdelo de nuevo.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no unit, so it is read as %2, which suits the values. If that is wrong, put the unit in its header.</source>
        <translation>&quot;%1&quot; no tiene unidad, así que se lee como %2, que concuerda con los valores. Si no es así, ponga la unidad en su encabezado.</translation>
    </message>
    <message>
        <source>Its coordinate system is not understood, so the points are taken as metres on a plain grid. Put a .prj file beside it.</source>
        <translation>No se entiende su sistema de coordenadas, así que los puntos se toman como metros en una cuadrícula simple. Ponga un archivo .prj a su lado.</translation>
    </message>
    <message>
        <source>the terrain</source>
        <translation>el terreno</translation>
    </message>
    <message>
        <source>the plant</source>
        <translation>la planta</translation>
    </message>
    <message>
        <source>a whole canopy</source>
        <translation>un dosel completo</translation>
    </message>
    <message>
        <source>the field&apos;s boundary</source>
        <translation>el límite del campo</translation>
    </message>
    <message>
        <source>the field&apos;s zones</source>
        <translation>las zonas del campo</translation>
    </message>
    <message>
        <source>a map of a value that varies over the field</source>
        <translation>un mapa de un valor que varía en el campo</translation>
    </message>
    <message>
        <source>an aerial picture of the ground</source>
        <translation>una imagen aérea del suelo</translation>
    </message>
    <message>
        <source>a drone flight</source>
        <translation>un vuelo de dron</translation>
    </message>
    <message>
        <source>measured leaves</source>
        <translation>hojas medidas</translation>
    </message>
    <message>
        <source>a photograph of leaves</source>
        <translation>una fotografía de hojas</translation>
    </message>
    <message>
        <source>Opened %1 as %2.</source>
        <translation>Se abrió %1 como %2.</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 y %2 más</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>Leyendo %1</translation>
    </message>
    <message>
        <source>Not judged: its crop is &quot;%1&quot;, and the ranges are for maize.</source>
        <translation>Sin evaluar: su cultivo es &quot;%1&quot;, y los rangos son para maíz.</translation>
    </message>
    <message>
        <source>No nutrient could be judged.</source>
        <translation>No se pudo evaluar ningún nutriente.</translation>
    </message>
    <message>
        <source>Nothing low among %1.</source>
        <translation>Nada bajo entre %1.</translation>
    </message>
    <message>
        <source>Could not be read: %1.</source>
        <translation>No se pudo leer: %1.</translation>
    </message>
    <message>
        <source>Only a limit is given for %1.</source>
        <translation>Solo se da un límite para %1.</translation>
    </message>
    <message>
        <source>The ranges are not for %1.</source>
        <translation>Los rangos no son para %1.</translation>
    </message>
    <message>
        <source>Samples of other crops are not judged: %1. If they are maize, write that under Crop.</source>
        <translation>No se evalúan las muestras de otros cultivos: %1. Si son de maíz, escríbalo en la columna Cultivo.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is written in several ways, which are taken as one.</source>
        <translation>&quot;%1&quot; está escrito de varias formas, que se toman como una sola.</translation>
    </message>
    <message>
        <source>Text encoding</source>
        <translation>Codificación del texto</translation>
    </message>
    <message>
        <source>Of tables and shapefiles that are not Unicode, where the detected one is wrong.</source>
        <translation>De tablas y shapefiles que no son Unicode, cuando la detectada es incorrecta.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no known encoding. Use a name such as windows-1250, GBK or Shift_JIS.</source>
        <translation>&quot;%1&quot; no es una codificación conocida. Use un nombre como windows-1250, GBK o Shift_JIS.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is taken as the mass of nitrogen itself. If it is of a product, give it a curve under Zones (--drive).</source>
        <translation>&quot;%1&quot; se toma como la masa del propio nitrógeno. Si es de un producto, dele una curva en Zonas (--drive).</translation>
    </message>
    <message>
        <source>Fired leaves</source>
        <translation>Hojas secas</translation>
    </message>
    <message>
        <source>%1 fired below</source>
        <translation>%1 secas debajo</translation>
    </message>
    <message>
        <source>Youngest leaves first: the whole blade pales to yellow, with stripes and no V. The plant is small and thin.</source>
        <translation>Primero en las hojas más jóvenes: toda la lámina palidece hasta el amarillo, con rayas y sin V. La planta es pequeña y delgada.</translation>
    </message>
    <message>
        <source>How many of the lower leaves on the plant are less than half green. It sets nitrogen severity.</source>
        <translation>Cuántas de las hojas inferiores de la planta tienen menos de la mitad verde. Fija la severidad de nitrógeno.</translation>
    </message>
    <message>
        <source>Fired leaves: %1</source>
        <translation>Hojas secas: %1</translation>
    </message>
    <message>
        <source>The date sets the stage.</source>
        <translation>La fecha fija la etapa.</translation>
    </message>
    <message>
        <source>The crop model takes its place.</source>
        <translation>El modelo de cultivo lo sustituye.</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Primer día</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Último día</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Días</translation>
    </message>
    <message>
        <source>Places</source>
        <translation>Lugares</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>Etapa</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>°C days</source>
        <translation>°C día</translation>
    </message>
    <message>
        <source>Green LAI</source>
        <translation>IAF verde</translation>
    </message>
    <message>
        <source>There is no season. Give a planting date (--planted), or a crop model (--crop-model).</source>
        <translation>No hay campaña. Indique una fecha de siembra (--planted) o un modelo de cultivo (--crop-model).</translation>
    </message>
    <message>
        <source>[SCENE] [-o OUT] [options]</source>
        <translation>[ESCENA] [-o SALIDA] [opciones]</translation>
    </message>
    <message>
        <source>Follows each treatment through a season, and says when its shortage of nitrogen shows.</source>
        <translation>Sigue cada tratamiento durante una campaña y dice cuándo se nota su falta de nitrógeno.</translation>
    </message>
    <message>
        <source>The table (.csv), the chart (.pdf) or a film (.mp4).</source>
        <translation>La tabla (.csv), el gráfico (.pdf) o un vídeo (.mp4).</translation>
    </message>
    <message>
        <source>Green leaf area index</source>
        <translation>Índice de área foliar verde</translation>
    </message>
    <message>
        <source>Shown on a lower leaf</source>
        <translation>Se nota en una hoja baja</translation>
    </message>
    <message>
        <source>Shown in the canopy</source>
        <translation>Se nota en el dosel</translation>
    </message>
    <message>
        <source>Nitrogen put on</source>
        <translation>Nitrógeno aplicado</translation>
    </message>
    <message>
        <source>A season is written as a table, a chart or a film. End the name in .csv, .pdf or .mp4.</source>
        <translation>Una campaña se guarda como tabla, gráfico o vídeo. Termine el nombre en .csv, .pdf o .mp4.</translation>
    </message>
    <message>
        <source>Season</source>
        <translation>Campaña</translation>
    </message>
    <message>
        <source>Following the season</source>
        <translation>Siguiendo la campaña</translation>
    </message>
    <message>
        <source>First seen on a lower leaf: %1. In the canopy: %2.</source>
        <translation>Se ve por primera vez en una hoja baja: %1. En el dosel: %2.</translation>
    </message>
    <message>
        <source>Yield: %1% of a well-fed crop&apos;s.</source>
        <translation>Rendimiento: %1% del de un cultivo bien nutrido.</translation>
    </message>
    <message>
        <source>A shortage shows on a lower leaf once %1% less of that leaf is green than on a well-fed plant. It shows in the canopy once the colour from above differs by ΔE00 %2.</source>
        <translation>Una carencia se nota en una hoja baja cuando esa hoja tiene un %1% menos de verde que en una planta bien nutrida. Se nota en el dosel cuando el color visto desde arriba difiere en ΔE00 %2.</translation>
    </message>
    <message>
        <source>Weather</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>A film is written as MP4. End the name in .mp4.</source>
        <translation>Un vídeo se guarda como MP4. Termine el nombre en .mp4.</translation>
    </message>
    <message>
        <source>daily weather</source>
        <translation>datos diarios del tiempo</translation>
    </message>
    <message>
        <source>as a season&apos;s weather (--weather)</source>
        <translation>como el tiempo de una campaña (--weather)</translation>
    </message>
    <message>
        <source>a run of DSSAT</source>
        <translation>una simulación de DSSAT</translation>
    </message>
    <message>
        <source>as a season&apos;s crop model (--crop-model)</source>
        <translation>como el modelo de cultivo de una campaña (--crop-model)</translation>
    </message>
    <message>
        <source>The mesh is cut short: it ends within a triangle. Copy or download it again.</source>
        <translation>La malla está cortada: termina dentro de un triángulo. Cópiela o descárguela de nuevo.</translation>
    </message>
    <message>
        <source>It has no run of DSSAT. Choose the PlantGro.OUT that DSSAT wrote.</source>
        <translation>No contiene ninguna simulación de DSSAT. Elija el PlantGro.OUT que escribió DSSAT.</translation>
    </message>
    <message>
        <source>It has no column %1. Choose the PlantGro.OUT of a run of maize.</source>
        <translation>No tiene la columna %1. Elija el PlantGro.OUT de una simulación de maíz.</translation>
    </message>
    <message>
        <source>%1 is not a number from 0 to %2. Run DSSAT again, or correct it.</source>
        <translation>%1 no es un número de 0 a %2. Ejecute DSSAT de nuevo o corríjalo.</translation>
    </message>
    <message>
        <source>Its day does not follow the one above. Run DSSAT again, or correct it.</source>
        <translation>Su día no sigue al de arriba. Ejecute DSSAT de nuevo o corríjalo.</translation>
    </message>
    <message>
        <source>Run %1 has fewer than two days. Choose another run.</source>
        <translation>La simulación %1 tiene menos de dos días. Elija otra.</translation>
    </message>
    <message>
        <source>It has %1 runs, and the first is used. Name another after the file, as in %2.</source>
        <translation>Tiene %1 simulaciones y se usa la primera. Nombre otra tras el archivo, como en %2.</translation>
    </message>
    <message>
        <source>Its dates could have the day or the month first. Write them like 2026-05-01.</source>
        <translation>En sus fechas podría ir primero el día o el mes. Escríbalas como 2026-05-01.</translation>
    </message>
    <message>
        <source>It has no header with a date, a maximum and a minimum temperature. Name those columns Date, Tmax and Tmin.</source>
        <translation>No tiene un encabezado con fecha, temperatura máxima y mínima. Llame a esas columnas Date, Tmax y Tmin.</translation>
    </message>
    <message>
        <source>It states no unit of temperature. By its values, they are in %1.</source>
        <translation>No indica la unidad de temperatura. Por sus valores, están en %1.</translation>
    </message>
    <message>
        <source>It has the weather of several places: %1. Name one after the file, as in %2.</source>
        <translation>Tiene el tiempo de varios lugares: %1. Nombre uno tras el archivo, como en %2.</translation>
    </message>
    <message>
        <source>A temperature is not a number. Correct it, or leave it empty.</source>
        <translation>Una temperatura no es un número. Corríjala o déjela vacía.</translation>
    </message>
    <message>
        <source>No weather has %1 °C. Correct it, or put the unit in the header, as in &quot;Tmax (°F)&quot;.</source>
        <translation>El tiempo nunca da %1 °C. Corríjalo o ponga la unidad en el encabezado, como en &quot;Tmax (°F)&quot;.</translation>
    </message>
    <message>
        <source>The minimum is above the maximum. Correct them, or leave them empty.</source>
        <translation>La mínima supera a la máxima. Corríjalas o déjelas vacías.</translation>
    </message>
    <message>
        <source>Its date cannot be read. Write it like 2026-05-01.</source>
        <translation>No se puede leer su fecha. Escríbala como 2026-05-01.</translation>
    </message>
    <message>
        <source>%1 is there twice, with other temperatures. Give one row for each day.</source>
        <translation>%1 aparece dos veces, con otras temperaturas. Dé una fila por día.</translation>
    </message>
    <message>
        <source>No day under this header has both temperatures. Choose another file.</source>
        <translation>Ningún día bajo este encabezado tiene ambas temperaturas. Elija otro archivo.</translation>
    </message>
    <message>
        <source>Place:</source>
        <translation>Lugar:</translation>
    </message>
    <message>
        <source>Run:</source>
        <translation>Simulación:</translation>
    </message>
    <message>
        <source>the season&apos;s weather</source>
        <translation>el tiempo de la campaña</translation>
    </message>
    <message>
        <source>the season&apos;s crop model</source>
        <translation>el modelo de cultivo de la campaña</translation>
    </message>
    <message>
        <source>It is for a season, and there is no planting date.</source>
        <translation>Es para una campaña, y no hay fecha de siembra.</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 el %2</translation>
    </message>
    <message>
        <source>Both set the nitrogen. Give only one.</source>
        <translation>Ambos fijan el nitrógeno. Indique solo uno.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date. Write it like 2026-05-01.</source>
        <translation>&quot;%1&quot; no es una fecha. Escríbala como 2026-05-01.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no date. Write it like %2.</source>
        <translation>&quot;%1&quot; no tiene fecha. Escríbalo como %2.</translation>
    </message>
    <message>
        <source>Later nitrogen</source>
        <translation>Nitrógeno posterior</translation>
    </message>
    <message>
        <source>Applications of N in kg/ha, each with its date, on top of the rate at planting. Join several with +. With no planting date, only their sum counts.</source>
        <translation>Aplicaciones de N en kg/ha, cada una con su fecha, además de la dosis de siembra. Una varias con +. Sin fecha de siembra, solo cuenta su suma.</translation>
    </message>
    <message>
        <source>Stages seen</source>
        <translation>Etapas observadas</translation>
    </message>
    <message>
        <source>Stages that you saw in the field, each with its date. The season passes through them. Join several with +.</source>
        <translation>Etapas que vio en el campo, cada una con su fecha. La campaña pasa por ellas. Una varias con +.</translation>
    </message>
    <message>
        <source>Planted</source>
        <translation>Siembra</translation>
    </message>
    <message>
        <source>Starts a season. The weather then gives each day&apos;s stage, and a shortage of nitrogen develops over time.</source>
        <translation>Inicia una campaña. El tiempo da entonces la etapa de cada día, y la falta de nitrógeno se desarrolla poco a poco.</translation>
    </message>
    <message>
        <source>Daily maximum and minimum temperatures. Of several places, name one as FILE#PLACE. With none, a synthetic Corn Belt year stands in.</source>
        <translation>Temperaturas máximas y mínimas diarias. Si hay varios lugares, nombre uno como ARCHIVO#LUGAR. Sin archivo, se usa un año sintético del Cinturón del Maíz.</translation>
    </message>
    <message>
        <source>Relative maturity</source>
        <translation>Madurez relativa</translation>
    </message>
    <message>
        <source>The hybrid&apos;s rating. With none it is 110, as is usual in the Corn Belt.</source>
        <translation>La del híbrido. Si no se indica es 110, lo habitual en el Cinturón del Maíz.</translation>
    </message>
    <message>
        <source>days</source>
        <translation>días</translation>
    </message>
    <message>
        <source>Crop model</source>
        <translation>Modelo de cultivo</translation>
    </message>
    <message>
        <source>DSSAT&apos;s PlantGro.OUT, as FILE or FILE#RUN. Its leaf number, leaf area and nitrogen stress make the season.</source>
        <translation>El PlantGro.OUT de DSSAT, como ARCHIVO o ARCHIVO#SIMULACIÓN. Su número de hojas, área foliar y estrés de nitrógeno forman la campaña.</translation>
    </message>
    <message>
        <source>The day of the season that is drawn. With none, it is the day on which the crop reaches the growth stage.</source>
        <translation>El día de la campaña que se dibuja. Si no se indica, es el día en que el cultivo alcanza la etapa fenológica.</translation>
    </message>
    <message>
        <source>not yet up</source>
        <translation>sin emerger</translation>
    </message>
    <message>
        <source>synthetic weather</source>
        <translation>tiempo sintético</translation>
    </message>
    <message>
        <source>The crop model sets the stage, the leaf area and the nitrogen of every treatment.</source>
        <translation>El modelo de cultivo fija la etapa, el área foliar y el nitrógeno de todos los tratamientos.</translation>
    </message>
    <message>
        <source>The weather is a synthetic Corn Belt year.</source>
        <translation>El tiempo es un año sintético del Cinturón del Maíz.</translation>
    </message>
    <message>
        <source>From %1 on, the weather is a synthetic Corn Belt year.</source>
        <translation>Desde el %1, el tiempo es un año sintético del Cinturón del Maíz.</translation>
    </message>
    <message>
        <source>The season has no water balance and no losses of nitrogen: it is a scenario, not a recommendation.</source>
        <translation>La campaña no tiene balance hídrico ni pérdidas de nitrógeno: es un escenario, no una recomendación.</translation>
    </message>
    <message>
        <source>The weather will be used once there is a planting date.</source>
        <translation>El tiempo se usará cuando haya una fecha de siembra.</translation>
    </message>
    <message>
        <source>The season runs from %1 to %2.</source>
        <translation>La campaña va del %1 al %2.</translation>
    </message>
    <message>
        <source>%1 is outside it, so the nearest day is drawn.</source>
        <translation>El %1 queda fuera, así que se dibuja el día más cercano.</translation>
    </message>
    <message>
        <source>The nitrogen of %1 counts in full at planting.</source>
        <translation>El nitrógeno del %1 cuenta entero en la siembra.</translation>
    </message>
    <message>
        <source>The nitrogen of %1 comes too late to count.</source>
        <translation>El nitrógeno del %1 llega demasiado tarde para contar.</translation>
    </message>
    <message>
        <source>It runs from %1 to %2, and the crop needs weather from %3. Check the planting date, or choose another file.</source>
        <translation>Va del %1 al %2, y el cultivo necesita el tiempo desde el %3. Revise la fecha de siembra o elija otro archivo.</translation>
    </message>
    <message>
        <source>After this line it has no temperatures from %1 to %2. Gaps of up to %3 days are filled. Fill this one from a station nearby.</source>
        <translation>Tras esta línea no tiene temperaturas del %1 al %2. Se rellenan huecos de hasta %3 días. Rellene este con una estación cercana.</translation>
    </message>
    <message>
        <source>These days have no temperatures, and are filled in from the days on either side: %1.</source>
        <translation>Estos días no tienen temperaturas y se rellenan con los días de cada lado: %1.</translation>
    </message>
    <message>
        <source>%1 cannot have been seen on %2. Observed stages must come in their order, on different days, and within %3 days after planting.</source>
        <translation>%1 no pudo verse el %2. Las etapas observadas deben ir en su orden, en días distintos y dentro de los %3 días tras la siembra.</translation>
    </message>
    <message>
        <source>A frost ends the season on %1, before black layer.</source>
        <translation>Una helada termina la campaña el %1, antes de la capa negra.</translation>
    </message>
    <message>
        <source>The weather is too cool to reach black layer in %1 days. Check the planting date.</source>
        <translation>El tiempo es demasiado fresco para llegar a la capa negra en %1 días. Revise la fecha de siembra.</translation>
    </message>
    <message>
        <source>The run ends %1 days after planting. Choose a run of one season.</source>
        <translation>La simulación termina %1 días después de la siembra. Elija una de una sola campaña.</translation>
    </message>
    <message>
        <source>Half rate</source>
        <translation>Media dosis</translation>
    </message>
    <message>
        <source>Late side-dressing</source>
        <translation>Cobertera tardía</translation>
    </message>
    <message>
        <source>Give one picture. Only --auto takes several, or a folder.</source>
        <translation>Indique una imagen. Solo --auto admite varias, o una carpeta.</translation>
    </message>
    <message>
        <source>Add --auto to find the leaves, --patch to outline one, or --match to hold a blade against the symptoms.</source>
        <translation>Agregue --auto para encontrar las hojas, --patch para contornear una, o --match para comparar una lámina con los síntomas.</translation>
    </message>
    <message>
        <source>Give one table of meter readings.</source>
        <translation>Indique una sola tabla de lecturas del medidor.</translation>
    </message>
    <message>
        <source>Give the pictures, or their folder, with the meter readings.</source>
        <translation>Indique las imágenes, o su carpeta, junto con las lecturas del medidor.</translation>
    </message>
    <message>
        <source>Finding leaves</source>
        <translation>Buscando hojas</translation>
    </message>
    <message>
        <source>--%1 needs --%2.</source>
        <translation>--%1 necesita --%2.</translation>
    </message>
    <message>
        <source>Choose one of --auto, --match and --patch.</source>
        <translation>Elija una sola de --auto, --match y --patch.</translation>
    </message>
    <message>
        <source>PICTURE...|FOLDER [READINGS] --auto|--match|--patch OUTLINE [options]</source>
        <translation>IMAGEN...|CARPETA [LECTURAS] --auto|--match|--patch CONTORNO [opciones]</translation>
    </message>
    <message>
        <source>Measures the leaves in photographs, or finds the deficiency that a blade resembles.</source>
        <translation>Mide las hojas en fotografías, o halla la deficiencia a la que se parece una lámina.</translation>
    </message>
    <message>
        <source>Finds the leaves and any colour chart. A table of meter readings among the files is joined by the pictures&apos; names.</source>
        <translation>Encuentra las hojas y la carta de color, si la hay. Una tabla de lecturas del medidor entre los archivos se une por el nombre de las imágenes.</translation>
    </message>
    <message>
        <source>Takes the white background as the card, where there is no other.</source>
        <translation>Toma el fondo blanco como tarjeta, donde no haya otra.</translation>
    </message>
    <message>
        <source>Writes each picture there, with what was found and a map of chlorophyll.</source>
        <translation>Escribe allí cada imagen, con lo encontrado y un mapa de clorofila.</translation>
    </message>
    <message>
        <source>Holds one blade against the simulated symptoms.</source>
        <translation>Compara una lámina con los síntomas simulados.</translation>
    </message>
    <message>
        <source>Points along its midrib, from the base to the tip. Default: the largest leaf on a plain background.</source>
        <translation>Puntos a lo largo de su nervadura central, de la base a la punta. Predeterminado: la hoja más grande sobre un fondo liso.</translation>
    </message>
    <message>
        <source>The part of the blade that is marked. Default: as its outline suggests.</source>
        <translation>La parte de la lámina que está marcada. Predeterminado: la que sugiere su contorno.</translation>
    </message>
    <message>
        <source>Whether it is a lower or an upper leaf. Default: both are tried.</source>
        <translation>Si es una hoja inferior o superior. Predeterminado: se prueban ambas.</translation>
    </message>
    <message>
        <source>Your own words, for the reply.</source>
        <translation>Sus propias palabras, para la respuesta.</translation>
    </message>
    <message>
        <source>Writes the blade beside its three best matches, each at three severities.</source>
        <translation>Escribe la lámina junto a las tres más parecidas, cada una con tres severidades.</translation>
    </message>
    <message>
        <source>With --match, --keep-in puts the best match on the sliders. This puts the blade&apos;s own pigments on the plant instead.</source>
        <translation>Con --match, --keep-in pone la más parecida en los controles. Esto pone en su lugar los pigmentos de la lámina en la planta.</translation>
    </message>
    <message>
        <source>Writes the table there, and not to standard output. With --match, it writes the reply, as PNG or JPEG.</source>
        <translation>Escribe la tabla allí, y no en la salida estándar. Con --match, escribe la respuesta, como PNG o JPEG.</translation>
    </message>
    <message>
        <source>a table of meter readings for photographs</source>
        <translation>una tabla de lecturas del medidor para fotografías</translation>
    </message>
    <message>
        <source>a folder of pictures</source>
        <translation>una carpeta de imágenes</translation>
    </message>
    <message>
        <source>These are meter readings, with no colours. Open their photographs with them (photo --auto).</source>
        <translation>Estas son lecturas del medidor, sin colores. Abra sus fotografías junto con ellas (photo --auto).</translation>
    </message>
    <message>
        <source>a whole blade</source>
        <translation>una lámina entera</translation>
    </message>
    <message>
        <source>the base of a blade</source>
        <translation>la base de una lámina</translation>
    </message>
    <message>
        <source>the middle of a blade</source>
        <translation>el centro de una lámina</translation>
    </message>
    <message>
        <source>the tip of a blade</source>
        <translation>la punta de una lámina</translation>
    </message>
    <message>
        <source>mild</source>
        <translation>leve</translation>
    </message>
    <message>
        <source>moderate</source>
        <translation>moderada</translation>
    </message>
    <message>
        <source>severe</source>
        <translation>grave</translation>
    </message>
    <message>
        <source>%1, %2 (%L3). Fit: %4%</source>
        <translation>%1, %2 (%L3). Ajuste: %4%</translation>
    </message>
    <message>
        <source>Most like: %1, %2. This is a resemblance, not a diagnosis.</source>
        <translation>Lo más parecido: %1, %2. Es un parecido, no un diagnóstico.</translation>
    </message>
    <message>
        <source>No pattern of a deficiency shows. A blade that is evenly pale can still be short, so compare it with a well-fed one.</source>
        <translation>No se ve el patrón de ninguna deficiencia. Una lámina pálida de modo uniforme aún puede tener carencia; compárela con una bien nutrida.</translation>
    </message>
    <message>
        <source>Nothing fits. The blade has spots or lesions, which are not a deficiency. Look for a disease, a pest or spray damage.</source>
        <translation>Nada coincide. La lámina tiene manchas o lesiones, que no son una deficiencia. Busque una enfermedad, una plaga o daño por aspersión.</translation>
    </message>
    <message>
        <source>Nothing fits. No living tissue shows, so there is no pattern to read. Try the next leaf up.</source>
        <translation>Nada coincide. No se ve tejido vivo, así que no hay patrón que leer. Pruebe con la hoja de arriba.</translation>
    </message>
    <message>
        <source>Nothing fits: its pattern is like no deficiency&apos;s. Check the outline, try even shade, or look for a disease or injury.</source>
        <translation>Nada coincide: su patrón no se parece al de ninguna deficiencia. Revise el contorno, pruebe con sombra uniforme, o busque una enfermedad o un daño.</translation>
    </message>
    <message>
        <source>No blade was found. Mark its midrib from the base to the tip, or lay it on a plain background.</source>
        <translation>No se encontró ninguna lámina. Marque su nervadura central de la base a la punta, o póngala sobre un fondo liso.</translation>
    </message>
    <message>
        <source>By its outline it is taken as %1.</source>
        <translation>Por su contorno se toma como %1.</translation>
    </message>
    <message>
        <source>The signs of both old and young leaves were tried. Saying which it is rules out about half.</source>
        <translation>Se probaron los signos de hojas viejas y jóvenes. Indicar cuál es descarta cerca de la mitad.</translation>
    </message>
    <message>
        <source>Its margins are partly outside the picture, and they tell several deficiencies apart.</source>
        <translation>Sus márgenes quedan en parte fuera de la imagen, y distinguen varias deficiencias.</translation>
    </message>
    <message>
        <source>The largest of %1 leaves was taken. To choose another, mark its midrib.</source>
        <translation>Se tomó la más grande de %1 hojas. Para elegir otra, marque su nervadura central.</translation>
    </message>
    <message>
        <source>The sign: %1</source>
        <translation>El signo: %1</translation>
    </message>
    <message>
        <source>To confirm it: %1</source>
        <translation>Para confirmarlo: %1</translation>
    </message>
    <message>
        <source>Your leaf</source>
        <translation>Su hoja</translation>
    </message>
    <message>
        <source>Simulated: %1</source>
        <translation>Simulada: %1</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>Nota: %1</translation>
    </message>
    <message>
        <source>Compared with simulated maize leaves by Fieldlight.</source>
        <translation>Comparada con hojas de maíz simuladas por Fieldlight.</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Carta</translation>
    </message>
    <message>
        <source>Grey card</source>
        <translation>Tarjeta gris</translation>
    </message>
    <message>
        <source>No leaf was found. Lay leaves apart on a plain background, or outline them.</source>
        <translation>No se encontró ninguna hoja. Ponga las hojas separadas sobre un fondo liso, o contornéelas.</translation>
    </message>
    <message>
        <source>The background is not plain, so it cannot stand for a card, and only the leaf in the middle was looked for. Check its outline.</source>
        <translation>El fondo no es liso, así que no puede hacer de tarjeta, y solo se buscó la hoja del centro. Revise su contorno.</translation>
    </message>
    <message>
        <source>If the background is white paper, it can stand for a card (--paper-white).</source>
        <translation>Si el fondo es papel blanco, puede hacer de tarjeta (--paper-white).</translation>
    </message>
    <message>
        <source>Things that were left out, as too small for a leaf or not shaped like one: %1.</source>
        <translation>Objetos omitidos por ser demasiado pequeños o no tener forma de hoja: %1.</translation>
    </message>
    <message>
        <source>All pictures</source>
        <translation>Todas las imágenes</translation>
    </message>
    <message>
        <source>This folder has no JPEG, PNG, TIFF, WebP or HEIC picture. Choose the folder that holds them.</source>
        <translation>Esta carpeta no tiene imágenes JPEG, PNG, TIFF, WebP ni HEIC. Elija la carpeta que las contiene.</translation>
    </message>
    <message>
        <source>What lies round the leaf is too dark or too colourful to be white paper. Use a grey card or a colour chart, or measure without one.</source>
        <translation>Lo que rodea la hoja es demasiado oscuro o colorido para ser papel blanco. Use una tarjeta gris o una carta de color, o mida sin ellas.</translation>
    </message>
    <message>
        <source>Its picture has %1 leaves, and the table has %2 readings for it. Add a column &quot;leaf&quot; with each leaf&apos;s number.</source>
        <translation>Su imagen tiene %1 hojas, y la tabla tiene %2 lecturas para ella. Agregue una columna &quot;leaf&quot; con el número de cada hoja.</translation>
    </message>
    <message>
        <source>Its picture has no leaf &quot;%1&quot;. Give a number from 1 to %2.</source>
        <translation>Su imagen no tiene la hoja &quot;%1&quot;. Indique un número de 1 a %2.</translation>
    </message>
    <message>
        <source>Meter readings need a column &quot;picture&quot; with the file names, and one headed &quot;spad&quot; or &quot;cab&quot;. Add those headers.</source>
        <translation>Las lecturas del medidor necesitan una columna &quot;picture&quot; con los nombres de archivo, y otra titulada &quot;spad&quot; o &quot;cab&quot;. Agregue esos encabezados.</translation>
    </message>
    <message>
        <source>No leaf was measured in a picture of this name, so the reading is not used.</source>
        <translation>No se midió ninguna hoja en una imagen con este nombre, así que la lectura no se usa.</translation>
    </message>
    <message>
        <source>%1 of %2 leaves have a reading, joined by their pictures&apos; names.</source>
        <translation>%1 de %2 hojas tienen lectura, unida por el nombre de su imagen.</translation>
    </message>
    <message>
        <source>%1 of the 24 could be used.</source>
        <translation>Se pudieron usar %1 de los 24.</translation>
    </message>
    <message>
        <source>White paper stands for a grey card. Papers differ, so the intervals are wider.</source>
        <translation>El papel blanco hace de tarjeta gris. Los papeles difieren, así que los intervalos son más anchos.</translation>
    </message>
    <message>
        <source>The paper is burnt out, so the leaves may read too pale. Use a darker exposure, or a grey card.</source>
        <translation>El papel está quemado, así que las hojas pueden salir demasiado pálidas. Use una exposición más oscura, o una tarjeta gris.</translation>
    </message>
    <message>
        <source>The scene&apos;s &quot;photographed-pigments&quot; are damaged. Remove them in a text editor, and match the photograph again.</source>
        <translation>Los &quot;photographed-pigments&quot; de la escena están dañados. Quítelos en un editor de texto y compare de nuevo la fotografía.</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>Cámara</translation>
    </message>
    <message>
        <source>Several files must all be maps. Put several flights&apos; means into one table, with a column of dates.</source>
        <translation>Si hay varios archivos, todos deben ser mapas. Ponga las medias de varios vuelos en una tabla, con una columna de fechas.</translation>
    </message>
    <message>
        <source>MAP... --zones FILE | TABLE | SCENE [options]</source>
        <translation>MAPA... --zones ARCHIVO | TABLA | ESCENA [opciones]</translation>
    </message>
    <message>
        <source>Gives each plot&apos;s bands and nitrogen status, from drone maps or a table of band means.</source>
        <translation>Da las bandas y el estado de nitrógeno de cada parcela, a partir de mapas de dron o de una tabla de medias por banda.</translation>
    </message>
    <message>
        <source>Scan to plant, median %L1 mm</source>
        <translation>Del escaneo a la planta, mediana %L1 mm</translation>
    </message>
    <message>
        <source>Simulated %1</source>
        <translation>%1 simulado</translation>
    </message>
    <message>
        <source>Scans as text</source>
        <translation>Escaneos como texto</translation>
    </message>
    <message>
        <source>a scan of a plant</source>
        <translation>el escaneo de una planta</translation>
    </message>
    <message>
        <source>one band of a multispectral map</source>
        <translation>una banda de un mapa multiespectral</translation>
    </message>
    <message>
        <source>a table of a plant&apos;s blades</source>
        <translation>una tabla de las láminas de una planta</translation>
    </message>
    <message>
        <source>a folder of a plant&apos;s organs</source>
        <translation>una carpeta con los órganos de una planta</translation>
    </message>
    <message>
        <source>Plots need a map with red and near infrared, a colour picture, or a map of NDRE or NDVI. If each band has a file of its own, give them all. If it has such bands, say which they are (--band-order).</source>
        <translation>Las parcelas necesitan un mapa con rojo e infrarrojo cercano, una imagen en color o un mapa de NDRE o NDVI. Si cada banda tiene su propio archivo, délos todos. Si tiene esas bandas, indique cuáles son (--band-order).</translation>
    </message>
    <message>
        <source>Its index reaches %L1, so it has been stretched, and its true values are lost. Export it with values from -1 to 1.</source>
        <translation>Su índice llega a %L1, así que fue estirado y sus valores reales se perdieron. Expórtelo con valores de -1 a 1.</translation>
    </message>
    <message>
        <source>Its index reaches %L1, and is taken to be multiplied by 10,000.</source>
        <translation>Su índice llega a %L1, y se toma como multiplicado por 10 000.</translation>
    </message>
    <message>
        <source>%1 is band %2</source>
        <translation>%1 es la banda %2</translation>
    </message>
    <message>
        <source>The camera is %1.</source>
        <translation>La cámara es %1.</translation>
    </message>
    <message>
        <source>Its values are a picture&apos;s sRGB codes, with %L1 for white.</source>
        <translation>Sus valores son los códigos sRGB de una imagen, con %L1 para el blanco.</translation>
    </message>
    <message>
        <source>Its values are taken to be in proportion to reflectance.</source>
        <translation>Sus valores se toman como proporcionales a la reflectancia.</translation>
    </message>
    <message>
        <source>By the map&apos;s own values, crop is where %1 is above %L2.</source>
        <translation>Según los valores del propio mapa, hay cultivo donde %1 supera %L2.</translation>
    </message>
    <message>
        <source>(green − red) ÷ (green + red)</source>
        <translation>(verde − rojo) ÷ (verde + rojo)</translation>
    </message>
    <message>
        <source>It has fewer than two blades with a length. Give a row for each rank.</source>
        <translation>Tiene menos de dos láminas con longitud. Dé una fila por cada posición.</translation>
    </message>
    <message>
        <source>Its longest blade is %L1 m, which no maize has. Put the unit in the header, as in &quot;Length (cm)&quot;.</source>
        <translation>Su lámina más larga mide %L1 m, y ningún maíz es así. Ponga la unidad en el encabezado, como en &quot;Length (cm)&quot;.</translation>
    </message>
    <message>
        <source>Blade %1 would be %L2 m long and %L3 m wide. Check its row, and put the units in the headers.</source>
        <translation>La lámina %1 mediría %L2 m de largo y %L3 m de ancho. Revise su fila y ponga las unidades en los encabezados.</translation>
    </message>
    <message>
        <source>It has no widths, so each blade is a tenth as wide as it is long.</source>
        <translation>No tiene anchos, así que cada lámina mide de ancho un décimo de su largo.</translation>
    </message>
    <message>
        <source>It has no angles, so each blade leaves the stalk at 35°.</source>
        <translation>No tiene ángulos, así que cada lámina sale del tallo a 35°.</translation>
    </message>
    <message>
        <source>Its angles are taken to be from level.</source>
        <translation>Sus ángulos se toman desde la horizontal.</translation>
    </message>
    <message>
        <source>Its angles are taken to be from the stalk.</source>
        <translation>Sus ángulos se toman desde el tallo.</translation>
    </message>
    <message>
        <source>Line %1 is no blade, and is left out.</source>
        <translation>La línea %1 no es una lámina, y se omite.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no rank. Count the leaves from 1, at the bottom, up to %2.</source>
        <translation>&quot;%1&quot; no es una posición. Cuente las hojas desde 1, abajo, hasta %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is &quot;%2&quot;, which no blade has. Correct it, or leave the cell empty.</source>
        <translation>&quot;%1&quot; es &quot;%2&quot;, y ninguna lámina es así. Corríjalo o deje la celda vacía.</translation>
    </message>
    <message>
        <source>It has %1 values of &quot;%2&quot;, and one plant is grown from a table. Keep the rows of one.</source>
        <translation>Tiene %1 valores de &quot;%2&quot;, y de una tabla se forma una sola planta. Deje las filas de uno.</translation>
    </message>
    <message>
        <source>Some ranks have several rows, whose mean is taken.</source>
        <translation>Algunas posiciones tienen varias filas, y se toma su media.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no unit, and is taken to be in %2.</source>
        <translation>&quot;%1&quot; no tiene unidad, y se toma en %2.</translation>
    </message>
    <message>
        <source>What rank %1 lacks is taken from the ranks beside it.</source>
        <translation>Lo que falta en la posición %1 se toma de las posiciones vecinas.</translation>
    </message>
    <message>
        <source>No blades were found. Head the columns Rank, Length (cm), Width (cm) and Angle.</source>
        <translation>No se encontraron láminas. Titule las columnas Rank, Length (cm), Width (cm) y Angle.</translation>
    </message>
    <message>
        <source>It has points and no faces, so it is read as a scan. If it should have faces, the file is cut short.</source>
        <translation>Tiene puntos y no tiene caras, así que se lee como un escaneo. Si debería tener caras, el archivo está incompleto.</translation>
    </message>
    <message>
        <source>It has no points. Export the scan again.</source>
        <translation>No tiene puntos. Exporte de nuevo el escaneo.</translation>
    </message>
    <message>
        <source>%L1 points have no usable coordinates, and are left out.</source>
        <translation>%L1 puntos no tienen coordenadas utilizables, y se omiten.</translation>
    </message>
    <message>
        <source>The folder holds no plant. Choose a mesh or a scan, or a folder with a file for each organ.</source>
        <translation>La carpeta no contiene ninguna planta. Elija una malla o un escaneo, o una carpeta con un archivo por órgano.</translation>
    </message>
    <message>
        <source>Some of the folder&apos;s files are meshes and others are clouds. Keep one kind in it.</source>
        <translation>Algunos archivos de la carpeta son mallas y otros son nubes. Deje en ella un solo tipo.</translation>
    </message>
    <message>
        <source>The scan is damaged or cut short: it holds less than its header says. Copy or download it again.</source>
        <translation>El escaneo está dañado o incompleto: contiene menos de lo que dice su encabezado. Cópielo o descárguelo de nuevo.</translation>
    </message>
    <message>
        <source>Its first element is not points with x, y and z. Export the scan again, as plain PLY.</source>
        <translation>Su primer elemento no son puntos con x, y, z. Exporte de nuevo el escaneo, como PLY simple.</translation>
    </message>
    <message>
        <source>This line is not %1 numbers, as those before it are. Correct it, or export the scan again.</source>
        <translation>Esta línea no tiene %1 números, como las anteriores. Corríjala o exporte de nuevo el escaneo.</translation>
    </message>
    <message>
        <source>No pixel&apos;s red is darker than 1000, so the offset of 1000 that Sentinel-2&apos;s products have had since 2022 is taken off.</source>
        <translation>Ningún píxel tiene un rojo menor que 1000, así que se resta el desplazamiento de 1000 que llevan los productos de Sentinel-2 desde 2022.</translation>
    </message>
    <message>
        <source>Its bands are tagged as a colour picture&apos;s, but a crop would not look so. By their pixels they are %1. If that is wrong, give their order (--band-order).</source>
        <translation>Sus bandas están marcadas como las de una imagen en color, pero un cultivo no se vería así. Según sus píxeles son %1. Si no es así, dé su orden (--band-order).</translation>
    </message>
    <message>
        <source>Some of its bands have no names. By their pixels they are %1. If that is wrong, give their order (--band-order).</source>
        <translation>Algunas de sus bandas no tienen nombre. Según sus píxeles son %1. Si no es así, dé su orden (--band-order).</translation>
    </message>
    <message>
        <source>Its bands could be %1, or %2.</source>
        <translation>Sus bandas podrían ser %1, o %2.</translation>
    </message>
    <message>
        <source>Its three bands have no names, and are taken as red, green and blue.</source>
        <translation>Sus tres bandas no tienen nombre, y se toman como rojo, verde y azul.</translation>
    </message>
    <message>
        <source>Some of its bands have no names, and no usual order makes it look like a crop. They are taken as %1.</source>
        <translation>Algunas de sus bandas no tienen nombre, y en ningún orden habitual parece un cultivo. Se toman como %1.</translation>
    </message>
    <message>
        <source>Its bands are named %1, but a crop is brightest in the near infrared, and darker in red than in green.</source>
        <translation>Sus bandas se llaman %1, pero un cultivo es más brillante en el infrarrojo cercano, y más oscuro en el rojo que en el verde.</translation>
    </message>
    <message>
        <source>By their pixels they are %1.</source>
        <translation>Según sus píxeles son %1.</translation>
    </message>
    <message>
        <source>Band %1 has reflectance from %L2 to %L3, and no surface lies outside 0 to 1. Check the flight&apos;s calibration before trusting its numbers.</source>
        <translation>La banda %1 tiene reflectancias de %L2 a %L3, y ninguna superficie queda fuera de 0 a 1. Revise la calibración del vuelo antes de confiar en sus números.</translation>
    </message>
    <message>
        <source>%1 is made of these bands: %2.</source>
        <translation>%1 se calcula con estas bandas: %2.</translation>
    </message>
    <message>
        <source>It holds several rasters. %1 is read, and not %2. For another, give its own file.</source>
        <translation>Contiene varios rásteres. Se lee %1, y no %2. Para otro, dé su propio archivo.</translation>
    </message>
    <message>
        <source>Its bands&apos; files could not be stacked (%1). Each must be whole, say where it lies, and have the same coordinate system.</source>
        <translation>No se pudieron apilar los archivos de sus bandas (%1). Cada uno debe estar completo, indicar dónde está y tener el mismo sistema de coordenadas.</translation>
    </message>
    <message>
        <source>The folder holds no map. Choose a GeoTIFF, or a folder with one for each band, named after it.</source>
        <translation>La carpeta no contiene ningún mapa. Elija un GeoTIFF, o una carpeta con uno por banda, nombrado según ella.</translation>
    </message>
    <message>
        <source>It holds %1 flights, and the last is read.</source>
        <translation>Contiene %1 vuelos, y se lee el último.</translation>
    </message>
    <message>
        <source>This is a point cloud, with no surfaces to draw. Open it as one plant (--plant), to have blades fitted to it.</source>
        <translation>Esto es una nube de puntos, sin superficies que dibujar. Ábrala como una planta (--plant), para ajustarle láminas.</translation>
    </message>
    <message>
        <source>Its stalk leans %1° from that, and is stood upright.</source>
        <translation>Su tallo se inclina %1° respecto de eso, y se endereza.</translation>
    </message>
    <message>
        <source>In no usual unit is it the size of maize, so it is scaled to a usual size, and its lengths are not its own. Give its unit (--plant-unit).</source>
        <translation>En ninguna unidad habitual tiene el tamaño del maíz, así que se escala a un tamaño habitual, y sus longitudes no son las propias. Dé su unidad (--plant-unit).</translation>
    </message>
    <message>
        <source>Its blades are told apart by the file&apos;s labels.</source>
        <translation>Sus láminas se distinguen por las etiquetas del archivo.</translation>
    </message>
    <message>
        <source>Its blades are told apart by their shape.</source>
        <translation>Sus láminas se distinguen por su forma.</translation>
    </message>
    <message>
        <source>Its longest blade would be %L1 m, which no maize has. Set its unit (--plant-unit).</source>
        <translation>Su lámina más larga mediría %L1 m, y ningún maíz es así. Fije su unidad (--plant-unit).</translation>
    </message>
    <message>
        <source>Our own blades are fitted to it. Half of the scan lies within %L1 mm of them, and 95% within %L2 mm.</source>
        <translation>Se le ajustan nuestras propias láminas. La mitad del escaneo queda a menos de %L1 mm de ellas, y el 95% a menos de %L2 mm.</translation>
    </message>
    <message>
        <source>%1% of the leaf area lies on none of the fitted blades. Some may be missing, or two taken for one. Look at them together (--show-scan).</source>
        <translation>El %1% del área foliar no queda sobre ninguna lámina ajustada. Pueden faltar algunas, o dos tomarse por una. Véalos juntos (--show-scan).</translation>
    </message>
    <message>
        <source>The stalk, and the blades&apos; arch and twist, are as on the built-in plant.</source>
        <translation>El tallo, y el arco y la torsión de las láminas, son como en la planta incorporada.</translation>
    </message>
    <message>
        <source>it has too few points to show leaves. Bring one with a few thousand or more.</source>
        <translation>tiene muy pocos puntos para mostrar hojas. Traiga uno con unos miles o más.</translation>
    </message>
    <message>
        <source>it is flat. If it is of land, save it as LAS or XYZ, and use it as the terrain (--dem).</source>
        <translation>es plano. Si es de un terreno, guárdelo como LAS o XYZ y úselo como terreno (--dem).</translation>
    </message>
    <message>
        <source>it has far more surface than a plant&apos;s leaves. Cut one plant out of it.</source>
        <translation>tiene mucha más superficie que las hojas de una planta. Recorte de él una planta.</translation>
    </message>
    <message>
        <source>no stalk is found in it. If it is a plant, say which way is up (--plant-up).</source>
        <translation>no se le encuentra tallo. Si es una planta, indique hacia dónde es arriba (--plant-up).</translation>
    </message>
    <message>
        <source>fewer than two leaves are found on its stalk. If it is one organ, give the folder that has them all. If it is a plant, say which way is up (--plant-up).</source>
        <translation>se encuentran menos de dos hojas en su tallo. Si es un órgano, dé la carpeta que los tiene todos. Si es una planta, indique hacia dónde es arriba (--plant-up).</translation>
    </message>
    <message>
        <source>it has %1 branches, and maize has about 20 leaves. Cut one plant out of it.</source>
        <translation>tiene %1 ramas, y el maíz tiene unas 20 hojas. Recorte de él una planta.</translation>
    </message>
    <message>
        <source>%1% of it lies on no blade. Cut one plant out of it, or label its leaves.</source>
        <translation>el %1% no queda sobre ninguna lámina. Recorte de él una planta, o etiquete sus hojas.</translation>
    </message>
    <message>
        <source>Its bands are these files: %1.</source>
        <translation>Sus bandas son estos archivos: %1.</translation>
    </message>
    <message>
        <source>The simulated courses take &quot;%1&quot; as nitrogen in %2, all put on at planting.</source>
        <translation>Las trayectorias simuladas toman &quot;%1&quot; como nitrógeno en %2, todo aplicado en la siembra.</translation>
    </message>
    <message>
        <source>The plots have no column of nitrogen rates, so one course is simulated, with the nitrogen that is given (--n-rate, --fertilise).</source>
        <translation>Las parcelas no tienen columna de dosis de nitrógeno, así que se simula una trayectoria, con el nitrógeno indicado (--n-rate, --fertilise).</translation>
    </message>
    <message>
        <source>Plot %1</source>
        <translation>Parcela %1</translation>
    </message>
    <message>
        <source>The flight of %1 lies outside the season. Check the planting date.</source>
        <translation>El vuelo del %1 queda fuera de la temporada. Revise la fecha de siembra.</translation>
    </message>
    <message>
        <source>A flight with no date is judged at %1. Put the date in its file&apos;s or its folder&apos;s name, or in a table&apos;s column, like 2026-07-15.</source>
        <translation>Un vuelo sin fecha se juzga en %1. Ponga la fecha en el nombre de su archivo o carpeta, o en una columna de la tabla, como 2026-07-15.</translation>
    </message>
    <message>
        <source>All flights are judged at one stage. With a planting date (--planted), each gets its own.</source>
        <translation>Todos los vuelos se juzgan en una misma etapa. Con una fecha de siembra (--planted), cada uno tiene la suya.</translation>
    </message>
    <message>
        <source>From flight to flight</source>
        <translation>De un vuelo a otro</translation>
    </message>
    <message>
        <source>Thin lines are plots, and thick ones the means of their treatments.</source>
        <translation>Las líneas finas son parcelas, y las gruesas las medias de sus tratamientos.</translation>
    </message>
    <message>
        <source>It is not sure which band is which. Give their order (--band-order).</source>
        <translation>No es seguro qué banda es cuál. Dé su orden (--band-order).</translation>
    </message>
    <message>
        <source>Nothing says at which wavelength its red edge lies, so %1 nm is taken.</source>
        <translation>Nada indica en qué longitud de onda está su borde rojo, así que se toma %1 nm.</translation>
    </message>
    <message>
        <source>For another, name the camera (--camera).</source>
        <translation>Para otra, indique la cámara (--camera).</translation>
    </message>
    <message>
        <source>The well-fed plots look more like 730 nm, as DJI&apos;s and Parrot&apos;s cameras have. Shortages would then be worse, as the intervals allow. Name the camera (--camera).</source>
        <translation>Las parcelas bien nutridas se parecen más a 730 nm, como en las cámaras de DJI y Parrot. Las carencias serían entonces peores, como admiten los intervalos. Indique la cámara (--camera).</translation>
    </message>
    <message>
        <source>Plant mesh or scan</source>
        <translation>Malla o escaneo</translation>
    </message>
    <message>
        <source>A mesh or a scan of one plant, or a folder of its organs, sown in place of the built-in maize. Several make a mixed stand.</source>
        <translation>Una malla o un escaneo de una planta, o una carpeta con sus órganos, que se siembra en lugar del maíz incorporado. Varios forman un cultivo mixto.</translation>
    </message>
    <message>
        <source>Measured blades</source>
        <translation>Láminas medidas</translation>
    </message>
    <message>
        <source>A table of each rank&apos;s length, width and angle, to grow the plant with.</source>
        <translation>Una tabla con el largo, el ancho y el ángulo de cada posición, para formar la planta.</translation>
    </message>
    <message>
        <source>Draw it as</source>
        <translation>Dibujar como</translation>
    </message>
    <message>
        <source>Its own triangles, or our blades fitted to it. Meshes are usually the first, and scans the second.</source>
        <translation>Sus propios triángulos, o nuestras láminas ajustadas a ella. Las mallas suelen usar lo primero, y los escaneos lo segundo.</translation>
    </message>
    <message>
        <source>As is usual</source>
        <translation>Lo habitual</translation>
    </message>
    <message>
        <source>Its own mesh</source>
        <translation>Su propia malla</translation>
    </message>
    <message>
        <source>Fitted blades</source>
        <translation>Láminas ajustadas</translation>
    </message>
    <message>
        <source>Show the scan</source>
        <translation>Mostrar el escaneo</translation>
    </message>
    <message>
        <source>In the plant view, draws its points over the fitted plant, coloured by their distance from it.</source>
        <translation>En la vista de planta, dibuja sus puntos sobre la planta ajustada, coloreados según su distancia a ella.</translation>
    </message>
    <message>
        <source>An orthomosaic, a folder or a zip with a file for each band, or a table of each plot&apos;s band means.</source>
        <translation>Un ortomosaico, una carpeta o un zip con un archivo por banda, o una tabla con las medias por banda de cada parcela.</translation>
    </message>
    <message>
        <source>For bands with no names, or wrong ones. A wavelength in nm may stand for a name, and ndre or ndvi for an index.</source>
        <translation>Para bandas sin nombre o con nombres erróneos. Una longitud de onda en nm puede sustituir a un nombre, y ndre o ndvi a un índice.</translation>
    </message>
    <message>
        <source>As the file says</source>
        <translation>Según el archivo</translation>
    </message>
    <message>
        <source>It gives the bands&apos; wavelengths. The same crop has a much lower NDRE at a red edge of 730 nm than at 717.</source>
        <translation>Da las longitudes de onda de las bandas. El mismo cultivo tiene un NDRE mucho menor con un borde rojo de 730 nm que de 717.</translation>
    </message>
    <message>
        <source>Meshes and scans</source>
        <translation>Mallas y escaneos</translation>
    </message>
    <message>
        <source>This is no scan of one maize plant: %1</source>
        <translation>Esto no es el escaneo de una planta de maíz: %1</translation>
    </message>
    <message>
        <source>A slide has a size of its own. Leave out --width.</source>
        <translation>Una diapositiva tiene su propio tamaño. Omita --width.</translation>
    </message>
    <message>
        <source>The slides are in %1.</source>
        <translation>Las diapositivas están en %1.</translation>
    </message>
    <message>
        <source>Draws a labelled sheet, or slides, of pictures that differ in one value or two.</source>
        <translation>Dibuja una figura rotulada, o diapositivas, con imágenes que difieren en uno o dos valores.</translation>
    </message>
    <message>
        <source>A scene option without its dashes, or deficiency, preset or treatment. A second one makes a grid. With none, the scene&apos;s treatments are compared.</source>
        <translation>Una opción de escena sin sus guiones, o deficiency, preset o treatment. Una segunda forma una cuadrícula. Sin ninguna, se comparan los tratamientos de la escena.</translation>
    </message>
    <message>
        <source>Samples that are low, out of those judged</source>
        <translation>Muestras bajas, de las evaluadas</translation>
    </message>
    <message>
        <source>Writes a row for each sample, with your own columns.</source>
        <translation>Escribe una fila por muestra, con sus propias columnas.</translation>
    </message>
    <message>
        <source>Writes a summary of one page.</source>
        <translation>Escribe un resumen de una página.</translation>
    </message>
    <message>
        <source>Groups the summary&apos;s samples. The default is a column of treatments, if there is one; or give none.</source>
        <translation>Agrupa las muestras del resumen. Por defecto, por una columna de tratamientos, si la hay; o indique none.</translation>
    </message>
    <message>
        <source>Writes one vector figure for a journal.</source>
        <translation>Escribe una figura vectorial para una revista.</translation>
    </message>
    <message>
        <source>Of that figure: 85 for a column. Default 180, for a page.</source>
        <translation>De esa figura: 85 para una columna. Por defecto 180, para una página.</translation>
    </message>
    <message>
        <source>It has no coordinate system, so it has no place on a globe. Name one, such as EPSG:32615 (--crs).</source>
        <translation>No tiene sistema de coordenadas, así que no se puede ubicar en un globo. Indique uno, como EPSG:32615 (--crs).</translation>
    </message>
    <message>
        <source>To use it, add it under Zones (--drive).</source>
        <translation>Para usarlo, añádalo en Zonas (--drive).</translation>
    </message>
    <message>
        <source>Leaf %1: %2</source>
        <translation>Hoja %1: %2</translation>
    </message>
    <message>
        <source>little to see yet</source>
        <translation>aún se ve poco</translation>
    </message>
    <message>
        <source>Leaf %1</source>
        <translation>Hoja %1</translation>
    </message>
    <message>
        <source>%1 and its look-alikes, at %2</source>
        <translation>%1 y lo que se le parece, en %2</translation>
    </message>
    <message>
        <source>%1 in maize</source>
        <translation>%1 en maíz</translation>
    </message>
    <message>
        <source>Deficiencies in maize</source>
        <translation>Deficiencias en maíz</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <comment>a subject and a growth stage</comment>
        <translation>%1 en %2</translation>
    </message>
    <message>
        <source>The words leave no room for the pictures on a slide. Shorten the title, or the treatments&apos; names.</source>
        <translation>El texto no deja sitio para las imágenes en una diapositiva. Acorte el título o los nombres de los tratamientos.</translation>
    </message>
    <message>
        <source>There is nothing to compare. Vary a value (--vary nitrogen=0,0.4,0.8), or give the scene two treatments.</source>
        <translation>No hay nada que comparar. Varíe un valor (--vary nitrogen=0,0.4,0.8), o defina dos tratamientos en la escena.</translation>
    </message>
    <message>
        <source>A preset, a treatment and a deficiency each set the whole leaf, so one would undo the other. Vary only one of them.</source>
        <translation>Un preajuste, un tratamiento y una deficiencia fijan cada uno toda la hoja, así que uno anularía al otro. Varíe solo uno de ellos.</translation>
    </message>
    <message>
        <source>These sheets hold leaves too, and are not read: %1. Choose one (--sheet).</source>
        <translation>Estas hojas de cálculo también tienen muestras y no se leen: %1. Elija una (--sheet).</translation>
    </message>
    <message>
        <source>None of these is low.</source>
        <translation>Ninguno de estos es bajo.</translation>
    </message>
    <message>
        <source>The plant of each sample, simulated</source>
        <translation>La planta de cada muestra, simulada</translation>
    </message>
    <message>
        <source>The typical plant, simulated from the medians</source>
        <translation>La planta típica, simulada a partir de las medianas</translation>
    </message>
    <message>
        <source>Tissue summary</source>
        <translation>Resumen del análisis foliar</translation>
    </message>
    <message>
        <source>Each sample, and the range of sufficiency in green</source>
        <translation>Cada muestra, y el rango de suficiencia en verde</translation>
    </message>
    <message>
        <source>Orange triangles are low.</source>
        <translation>Los triángulos naranjas son valores bajos.</translation>
    </message>
    <message>
        <source>None of its columns makes from 2 to %1 groups.</source>
        <translation>Ninguna de sus columnas forma de 2 a %1 grupos.</translation>
    </message>
    <message>
        <source>Group by one of: %1.</source>
        <translation>Agrupe por una de estas: %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no column to group by.</source>
        <translation>&quot;%1&quot; no es una columna por la que agrupar.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has %2 values, and a summary has room for %3 groups.</source>
        <translation>&quot;%1&quot; tiene %2 valores, y en un resumen caben %3 grupos.</translation>
    </message>
    <message>
        <source>All samples</source>
        <translation>Todas las muestras</translation>
    </message>
    <message>
        <source>(empty)</source>
        <translation>(vacío)</translation>
    </message>
    <message>
        <source>No sample is maize, so there is nothing to sum up. If they are, write that under Crop.</source>
        <translation>Ninguna muestra es de maíz, así que no hay nada que resumir. Si lo son, escríbalo en Cultivo.</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <comment>a nutrient and a count of samples</comment>
        <translation>%1 en %2</translation>
    </message>
    <message>
        <source>Samples of maize: %1.</source>
        <translation>Muestras de maíz: %1.</translation>
    </message>
    <message>
        <source>Could not be judged: %1.</source>
        <translation>No se pudo evaluar: %1.</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Medido</translation>
    </message>
    <message>
        <source>Modelled</source>
        <translation>Modelado</translation>
    </message>
    <message>
        <source>Laboratory, µg/cm²</source>
        <translation>Laboratorio, µg/cm²</translation>
    </message>
    <message>
        <source>Fitted, µg/cm²</source>
        <translation>Ajustada, µg/cm²</translation>
    </message>
    <message>
        <source>Chlorophyll, fitted with no calibration: RMSE %1 µg/cm², bias %2 µg/cm² (n = %3).</source>
        <translation>Clorofila, ajustada sin calibración: RMSE %1 µg/cm², sesgo %2 µg/cm² (n = %3).</translation>
    </message>
    <message>
        <source>%1: %2 of %3 leaves, by chlorophyll</source>
        <translation>%1: %2 de %3 hojas, por clorofila</translation>
    </message>
    <message>
        <source>%1: the leaves, by chlorophyll</source>
        <translation>%1: las hojas, por clorofila</translation>
    </message>
    <message>
        <source>The charts show up to %1 of the leaves. The errors are of them all.</source>
        <translation>Los gráficos muestran hasta %1 de las hojas. Los errores son de todas.</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Media</translation>
    </message>
    <message>
        <source>Guessing the mean colour</source>
        <translation>Suponiendo el color medio</translation>
    </message>
    <message>
        <source>Model: %1. Colours are in linear sRGB under D65, and ΔE00 is the CIEDE2000 difference. Dashed lines are 1:1.</source>
        <translation>Modelo: %1. Los colores están en sRGB lineal bajo D65, y ΔE00 es la diferencia CIEDE2000. Las líneas discontinuas son 1:1.</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Columna</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Leída como</translation>
    </message>
    <message>
        <source>Further notes, for which there is no room here: %1.</source>
        <translation>Otras notas, que no caben aquí: %1.</translation>
    </message>
    <message>
        <source>A fitted plant stands on the foot of its stalk, so its base (--plant-base) has no effect.</source>
        <translation>Una planta ajustada se apoya en el pie de su tallo, así que su base (--plant-base) no tiene efecto.</translation>
    </message>
    <message>
        <source>a yellow V from the tip, down the midrib</source>
        <translation>una V amarilla desde la punta, por la nervadura</translation>
    </message>
    <message>
        <source>purple from the tip and the margins</source>
        <translation>púrpura desde la punta y los bordes</translation>
    </message>
    <message>
        <source>scorched margins, with a green middle</source>
        <translation>bordes quemados, con el centro verde</translation>
    </message>
    <message>
        <source>pale stripes on the old leaves</source>
        <translation>rayas pálidas en las hojas viejas</translation>
    </message>
    <message>
        <source>young leaves pale and striped, with no V</source>
        <translation>hojas jóvenes pálidas y rayadas, sin V</translation>
    </message>
    <message>
        <source>white bands beside the midrib</source>
        <translation>bandas blancas junto a la nervadura</translation>
    </message>
    <message>
        <source>sharp stripes on the young leaves</source>
        <translation>rayas nítidas en las hojas jóvenes</translation>
    </message>
    <message>
        <source>faint, broken streaks</source>
        <translation>estrías tenues y discontinuas</translation>
    </message>
    <message>
        <source>white spots in rows</source>
        <translation>manchas blancas en hileras</translation>
    </message>
    <message>
        <source>yellowing and drying early</source>
        <translation>amarillea y se seca antes de tiempo</translation>
    </message>
    <message>
        <source>rolled, and drying from the tip</source>
        <translation>enrollada, y seca desde la punta</translation>
    </message>
    <message>
        <source>&quot;%1&quot; tells %2 flights apart, and each has its own reference. To take them as one, give none as their column (--flights none).</source>
        <translation>&quot;%1&quot; distingue %2 vuelos, y cada uno tiene su propia referencia. Para tomarlos como uno, indique none como su columna (--flights none).</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>&quot;%1&quot; sets this wherever it has a value. Remove it under Zones (--drive none).</source>
        <translation>&quot;%1&quot; fija esto donde tenga un valor. Quítelo en Zonas (--drive none).</translation>
    </message>
    <message>
        <source>Set nitrogen by</source>
        <translation>Fijar nitrógeno por</translation>
    </message>
    <message>
        <source>The unit that it was set in</source>
        <translation>La unidad en que se fijó</translation>
    </message>
    <message>
        <source>This leaf reads SPAD %1 when it lacks nothing, and a well-fed one %2. So one leaf nitrogen gives another SPAD on each. For the well-fed leaf, choose its preset (--preset well-fed).</source>
        <translation>Esta hoja marca SPAD %1 cuando no le falta nada, y una bien nutrida %2. Por eso un mismo nitrógeno foliar da otro SPAD en cada una. Para la hoja bien nutrida, elija su preajuste (--preset well-fed).</translation>
    </message>
    <message>
        <source>A SPAD reading sets the chlorophyll. Give the well-fed leaf&apos;s reading (--spad-reference) in place of its chlorophyll (--cab).</source>
        <translation>Una lectura SPAD fija la clorofila. Indique la lectura de la hoja bien nutrida (--spad-reference) en lugar de su clorofila (--cab).</translation>
    </message>
    <message>
        <source>Your own plant</source>
        <translation>Su propia planta</translation>
    </message>
    <message>
        <source>Of a map or a slide. Without one, it is named after what it shows.</source>
        <translation>De un mapa o una diapositiva. Sin él, toma el nombre de lo que muestra.</translation>
    </message>
    <message>
        <source>Of maps, guides and reports.</source>
        <translation>De mapas, guías e informes.</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Página</translation>
    </message>
    <message>
        <source>A sheet is as high as its panels need, and slides are 16:9. Automatic is a sheet, or for a guide&apos;s PDF, paper.</source>
        <translation>Una figura es tan alta como piden sus paneles, y las diapositivas son 16:9. Automático es una figura o, para el PDF de una guía, papel.</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Figura</translation>
    </message>
    <message>
        <source>Slide</source>
        <translation>Diapositiva</translation>
    </message>
    <message>
        <source>All plants at one scale</source>
        <translation>Todas las plantas a una escala</translation>
    </message>
    <message>
        <source>On slides, so that their sizes can be compared. Otherwise each fills its panel.</source>
        <translation>En las diapositivas, para comparar sus tamaños. Si no, cada una llena su panel.</translation>
    </message>
    <message>
        <source>Close-ups of the leaves</source>
        <translation>Primeros planos de las hojas</translation>
    </message>
    <message>
        <source>On slides, each plant has the leaf that shows its sign beside it.</source>
        <translation>En las diapositivas, cada planta lleva al lado la hoja que muestra su síntoma.</translation>
    </message>
    <message>
        <source>By its name and its values this is an index, and not heights. To colour the crop by it, add it under Zones (--drive).</source>
        <translation>Por su nombre y sus valores es un índice, y no alturas. Para colorear el cultivo con él, añádalo en Zonas (--drive).</translation>
    </message>
    <message>
        <source>The zones&apos; &quot;%1&quot; sets &quot;%2&quot;, from %3 at %4 to %5 at %6. This is only an illustration: set your own curve under Zones (--drive).</source>
        <translation>El atributo &quot;%1&quot; de las zonas define &quot;%2&quot;, desde %3 en %4 hasta %5 en %6. Es solo ilustrativo: defina su propia curva en Zonas (--drive).</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no measure of &quot;%2&quot;, so it is stretched from %3 at %4 to %5 at %6. This is only an illustration: set your own curve under Zones (--drive).</source>
        <translation>&quot;%1&quot; no mide &quot;%2&quot;, así que se estira de %3 en %4 a %5 en %6. Es solo una ilustración: fije su propia curva en Zonas (--drive).</translation>
    </message>
    <message>
        <source>The zones&apos; &quot;%1&quot; is not used, since you have set &quot;%2&quot;. To use it, add it under Zones (--drive).</source>
        <translation>No se usa &quot;%1&quot; de las zonas, porque usted ha fijado &quot;%2&quot;. Para usarlo, añádalo en Zonas (--drive).</translation>
    </message>
    <message>
        <source>Wavelength (nm)</source>
        <translation>Longitud de onda (nm)</translation>
    </message>
    <message>
        <source>Reflected</source>
        <translation>Reflejado</translation>
    </message>
    <message>
        <source>Transmitted</source>
        <translation>Transmitido</translation>
    </message>
    <message>
        <source>% of the light</source>
        <translation>% de la luz</translation>
    </message>
    <message>
        <source>Spectrum of the leaf</source>
        <translation>Espectro de la hoja</translation>
    </message>
    <message>
        <source>One slide, 16:9.</source>
        <translation>Una diapositiva, 16:9.</translation>
    </message>
    <message>
        <source>%1 slides, 16:9.</source>
        <translation>%1 diapositivas, 16:9.</translation>
    </message>
    <message>
        <source>&amp;Paper</source>
        <translation>&amp;Papel</translation>
    </message>
    <message>
        <source>Each deficiency has a severity of %1.</source>
        <translation>Cada deficiencia tiene una severidad de %1.</translation>
    </message>
    <message>
        <source>These columns are not used as nutrients: %1.</source>
        <translation>Estas columnas no se usan como nutrientes: %1.</translation>
    </message>
    <message>
        <source>If one is a nutrient, head it with its symbol and unit, as &quot;N (%)&quot;.</source>
        <translation>Si alguna es un nutriente, encabécela con su símbolo y unidad, como &quot;N (%)&quot;.</translation>
    </message>
    <message>
        <source>Medians</source>
        <translation>Medianas</translation>
    </message>
    <message>
        <source>Yield %1</source>
        <translation>Rendimiento %1</translation>
    </message>
    <message>
        <source>Yield is the median of &quot;%1&quot;.</source>
        <translation>El rendimiento es la mediana de &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The ranges are for the ear leaf at tasselling, and may not hold for: %1.</source>
        <translation>Los rangos son para la hoja de la mazorca en panojamiento, y quizá no valgan para: %1.</translation>
    </message>
    <message>
        <source>High-quality drawing</source>
        <translation>Dibujo de alta calidad</translation>
    </message>
    <message>
        <source>Without close-ups, two rows fit on one.</source>
        <translation>Sin primeros planos, caben dos filas en una.</translation>
    </message>
    <message>
        <source>Modelled lightness, L*</source>
        <translation>Luminosidad modelada, L*</translation>
    </message>
    <message>
        <source>Gives a zone a treatment, a nitrogen rate such as 120lb/ac, or a deficiency such as sulfur. Repeatable.</source>
        <translation>Da a una zona un tratamiento, una dosis de nitrógeno como 120lb/ac o una deficiencia como sulfur. Repetible.</translation>
    </message>
    <message>
        <source>That place is far from the terrain, whose middle is %1,%2. Give east and then north, or longitude and then latitude.</source>
        <translation>Ese lugar está lejos del terreno, cuyo centro es %1,%2. Indique este y luego norte, o longitud y luego latitud.</translation>
    </message>
    <message>
        <source>Zone %1</source>
        <translation>Zona %1</translation>
    </message>
    <message>
        <source>That line does not cross the field. Click a place on either side of it.</source>
        <translation>Esa línea no cruza el campo. Haga clic en un lugar a cada lado.</translation>
    </message>
    <message>
        <source>It has more than %L1 trees or %L2 buildings near the field. Cut the file to a smaller area.</source>
        <translation>Tiene más de %L1 árboles o %L2 edificios cerca del campo. Recorte el archivo a un área menor.</translation>
    </message>
    <message>
        <source>%1 features lie more than %2 m from the field, and are left out.</source>
        <translation>%1 elementos están a más de %2 m del campo y se omiten.</translation>
    </message>
    <message>
        <source>%1 features are no road, tree or building, and are left out.</source>
        <translation>%1 elementos no son caminos, árboles ni edificios, y se omiten.</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1: %2.</translation>
    </message>
    <message>
        <source>The land round the field is illustrative.</source>
        <translation>El entorno del campo es ilustrativo.</translation>
    </message>
    <message>
        <source>%1 zones</source>
        <translation>%1 zonas</translation>
    </message>
    <message>
        <source>The others are compared with this</source>
        <translation>Las demás se comparan con esta</translation>
    </message>
    <message>
        <source>You will not see this difference</source>
        <translation>No verá esta diferencia</translation>
    </message>
    <message>
        <source>Only on the lower leaves</source>
        <translation>Solo en las hojas inferiores</translation>
    </message>
    <message>
        <source>From the road</source>
        <translation>Desde el camino</translation>
    </message>
    <message>
        <source>From the air</source>
        <translation>Desde el aire</translation>
    </message>
    <message>
        <source>%1 (%2 to %3)</source>
        <translation>%1 (%2 a %3)</translation>
    </message>
    <message>
        <source>The rest</source>
        <translation>El resto</translation>
    </message>
    <message>
        <source>Zone</source>
        <translation>Zona</translation>
    </message>
    <message>
        <source>Total N, lb</source>
        <translation>N total, lb</translation>
    </message>
    <message>
        <source>Total N, kg</source>
        <translation>N total, kg</translation>
    </message>
    <message>
        <source>Where it can be seen</source>
        <translation>Dónde se ve</translation>
    </message>
    <message>
        <source>Yield, %1</source>
        <translation>Rendimiento, %1</translation>
    </message>
    <message>
        <source>Margin over N, per acre</source>
        <translation>Margen sobre el N, por acre</translation>
    </message>
    <message>
        <source>Margin over N, per ha</source>
        <translation>Margen sobre el N, por ha</translation>
    </message>
    <message>
        <source>Various</source>
        <translation>Varios</translation>
    </message>
    <message>
        <source>Yields are a scenario for a goal of %1, from a curve for nitrogen alone. In brackets is the spread among its five trials.</source>
        <translation>Los rendimientos son un escenario para una meta de %1, según una curva solo de nitrógeno. Entre paréntesis va la dispersión entre sus cinco ensayos.</translation>
    </message>
    <message>
        <source>The margin is grain at %1, less nitrogen at %2.</source>
        <translation>El margen es el grano a %1, menos el nitrógeno a %2.</translation>
    </message>
    <message>
        <source>There is no margin, as that needs the prices of both grain and nitrogen.</source>
        <translation>No hay margen, pues requiere los precios del grano y del nitrógeno.</translation>
    </message>
    <message>
        <source>Grain seems very cheap beside nitrogen. The prices are taken as of a tonne and a kilogram, unless they end in /bu and /lb.</source>
        <translation>El grano parece muy barato frente al nitrógeno. Los precios se toman por tonelada y por kilogramo, salvo que terminen en /bu y /lb.</translation>
    </message>
    <message>
        <source>a map of roads, trees and buildings</source>
        <translation>un mapa de caminos, árboles y edificios</translation>
    </message>
    <message>
        <source>for the land round the field (--features)</source>
        <translation>para el entorno del campo (--features)</translation>
    </message>
    <message>
        <source>None of its %1 features is a road, a tree or a building. Use an OpenStreetMap extract, or give each feature a &quot;type&quot; of road, track, tree, tree row, wood or building.</source>
        <translation>Ninguno de sus %1 elementos es un camino, un árbol o un edificio. Use un extracto de OpenStreetMap, o dé a cada elemento un &quot;type&quot;: road, track, tree, tree row, wood o building.</translation>
    </message>
    <message>
        <source>roads, trees and buildings</source>
        <translation>caminos, árboles y edificios</translation>
    </message>
    <message>
        <source>The printer did not take the page. Check that it is on, or export a PDF.</source>
        <translation>La impresora no aceptó la página. Compruebe que está encendida, o exporte un PDF.</translation>
    </message>
    <message>
        <source>Illustrative land</source>
        <translation>Entorno ilustrativo</translation>
    </message>
    <message>
        <source>Made-up parcels, a ditch and a track round the field, and residue underfoot. No measurement sees them.</source>
        <translation>Parcelas, una zanja y un camino inventados alrededor del campo, y rastrojo en el suelo. Ninguna medición los ve.</translation>
    </message>
    <message>
        <source>Roads, trees, buildings</source>
        <translation>Caminos, árboles, edificios</translation>
    </message>
    <message>
        <source>An OpenStreetMap extract, or your own shapes with a &quot;type&quot; for each.</source>
        <translation>Un extracto de OpenStreetMap, o sus propias formas con un &quot;type&quot; para cada una.</translation>
    </message>
    <message>
        <source>It is for the roadside view.</source>
        <translation>Es para la vista desde el camino.</translation>
    </message>
    <message>
        <source>It needs a yield goal.</source>
        <translation>Requiere una meta de rendimiento.</translation>
    </message>
    <message>
        <source>bu/ac</source>
        <translation>bu/ac</translation>
    </message>
    <message>
        <source>Roadside</source>
        <translation>Camino</translation>
    </message>
    <message>
        <source>Stand at</source>
        <translation>Situarse en</translation>
    </message>
    <message>
        <source>A place for the roadside view, in the field&apos;s own coordinates. Without one, it is at the field&apos;s edge.</source>
        <translation>Un lugar para la vista desde el camino, en las coordenadas del campo. Sin él, está en el borde del campo.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a place. Give east and then north, like 437900,4641300.</source>
        <translation>&quot;%1&quot; no es un lugar. Indique este y luego norte, como 437900,4641300.</translation>
    </message>
    <message>
        <source>Fill zones with</source>
        <translation>Rellenar zonas con</translation>
    </message>
    <message>
        <source>Automatic is distinct colours where a few zones differ, and otherwise the crop.</source>
        <translation>Automático usa colores distintos si difieren unas pocas zonas, y si no, el cultivo.</translation>
    </message>
    <message>
        <source>Distinct colours</source>
        <translation>Colores distintos</translation>
    </message>
    <message>
        <source>The crop&apos;s own look</source>
        <translation>Aspecto del cultivo</translation>
    </message>
    <message>
        <source>With the roadside and plates</source>
        <translation>Con el camino y láminas</translation>
    </message>
    <message>
        <source>An upright page, with the view from the road and a plate for each zone below the map.</source>
        <translation>Una página vertical, con la vista desde el camino y una lámina por zona bajo el mapa.</translation>
    </message>
    <message>
        <source>Yield goal</source>
        <translation>Meta de rendimiento</translation>
    </message>
    <message>
        <source>What a well-fed crop yields here. With it, the map gives each zone&apos;s yield.</source>
        <translation>Lo que rinde aquí un cultivo bien nutrido. Con ella, el mapa da el rendimiento de cada zona.</translation>
    </message>
    <message>
        <source>t/ha</source>
        <translation>t/ha</translation>
    </message>
    <message>
        <source>Grain price</source>
        <translation>Precio del grano</translation>
    </message>
    <message>
        <source>Of a tonne, in your own money. With both prices, the map gives each zone&apos;s margin.</source>
        <translation>De una tonelada, en su moneda. Con ambos precios, el mapa da el margen de cada zona.</translation>
    </message>
    <message>
        <source>per t</source>
        <translation>por t</translation>
    </message>
    <message>
        <source>per bu</source>
        <translation>por bu</translation>
    </message>
    <message>
        <source>Nitrogen price</source>
        <translation>Precio del nitrógeno</translation>
    </message>
    <message>
        <source>Of a kilogram of N, in the same money.</source>
        <translation>De un kilogramo de N, en la misma moneda.</translation>
    </message>
    <message>
        <source>per kg</source>
        <translation>por kg</translation>
    </message>
    <message>
        <source>per lb</source>
        <translation>por lb</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no rate, deficiency or treatment. Write it like 120 lb/ac, 135 kg/ha, sulfur or potassium 0.5. The treatments are: %2.</source>
        <translation>&quot;%1&quot; no es una dosis, una deficiencia ni un tratamiento. Escríbalo como 120 lb/ac, 135 kg/ha, sulfur o potassium 0.5. Los tratamientos son: %2.</translation>
    </message>
    <message>
        <source>Its roads are not drawn, as the ground has six pictures already. Remove one of them.</source>
        <translation>Sus caminos no se dibujan, pues el suelo ya tiene seis imágenes. Quite una.</translation>
    </message>
    <message>
        <source>The graphics system could not start (%1).</source>
        <translation>No se pudo iniciar el sistema gráfico (%1).</translation>
    </message>
    <message>
        <source>There is no software driver to draw with.</source>
        <translation>No hay un controlador por software con el que dibujar.</translation>
    </message>
    <message>
        <source>Another program, such as Excel, has it open. Close it there, or choose another name. The file is unchanged.</source>
        <translation>Otro programa, como Excel, lo tiene abierto. Ciérrelo allí o elija otro nombre. El archivo no ha cambiado.</translation>
    </message>
    <message>
        <source>It refers to &quot;%1&quot;, on another computer. If you trust that computer, open any file from it in Fieldlight, and then try again.</source>
        <translation>Hace referencia a &quot;%1&quot;, en otro equipo. Si confía en ese equipo, abra cualquier archivo de él en Fieldlight y vuelva a intentarlo.</translation>
    </message>
    <message>
        <source>Films are made by the program ffmpeg, which is not installed. On Debian and Ubuntu, install the package ffmpeg. On Windows, copy ffmpeg.exe into Fieldlight&apos;s folder bin.</source>
        <translation>Los videos se hacen con el programa ffmpeg, que no está instalado. En Debian y Ubuntu, instale el paquete ffmpeg. En Windows, copie ffmpeg.exe en la carpeta bin de Fieldlight.</translation>
    </message>
    <message>
        <source>Fieldlight needs OpenGL 4.3, and this computer offers %1.</source>
        <translation>Fieldlight necesita OpenGL 4.3, y este equipo ofrece %1.</translation>
    </message>
    <message>
        <source>Update the graphics driver.</source>
        <translation>Actualice el controlador gráfico.</translation>
    </message>
    <message>
        <source>Update the graphics driver, or install Mesa&apos;s software renderer (on Debian and Ubuntu, the package libgl1-mesa-dri).</source>
        <translation>Actualice el controlador gráfico o instale el renderizador por software de Mesa (en Debian y Ubuntu, el paquete libgl1-mesa-dri).</translation>
    </message>
    <message>
        <source>Update the graphics driver. Or get Mesa&apos;s software renderer for 64-bit Windows, and copy its opengl32.dll and libgallium_wgl.dll into %1.</source>
        <translation>Actualice el controlador gráfico. O consiga el renderizador por software de Mesa para Windows de 64 bits y copie sus archivos opengl32.dll y libgallium_wgl.dll en %1.</translation>
    </message>
    <message>
        <source>This build of Fieldlight does not read NetCDF or HDF. Save it as GeoTIFF in your GIS.</source>
        <translation>Esta versión de Fieldlight no lee NetCDF ni HDF. Guárdelo como GeoTIFF en su SIG.</translation>
    </message>
    <message>
        <source>Roads and tracks</source>
        <translation>Carreteras y caminos</translation>
    </message>
    <message>
        <source>Trees and woods</source>
        <translation>Árboles y bosques</translation>
    </message>
    <message>
        <source>Buildings</source>
        <translation>Edificios</translation>
    </message>
    <message>
        <source>Not drawn</source>
        <translation>No se dibujan</translation>
    </message>
</context>
<context>
    <name>fieldlight::Timeline</name>
    <message>
        <source>When does the shortage show?</source>
        <translation>¿Cuándo se nota la carencia?</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Chart as &amp;PDF…</source>
        <translation>Gráfico en &amp;PDF…</translation>
    </message>
    <message>
        <source>&amp;Table…</source>
        <translation>&amp;Tabla…</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Reproducir</translation>
    </message>
    <message>
        <source>Chart…</source>
        <translation>Gráfico…</translation>
    </message>
    <message>
        <source>When each treatment&apos;s shortage shows, with its SPAD and green leaf area.</source>
        <translation>Cuándo se nota la carencia de cada tratamiento, con su SPAD y su área foliar verde.</translation>
    </message>
    <message>
        <source>Film…</source>
        <translation>Vídeo…</translation>
    </message>
    <message>
        <source>Saves the season as an MP4, from this view. It takes a few minutes.</source>
        <translation>Guarda la campaña como MP4, desde esta vista. Tarda unos minutos.</translation>
    </message>
    <message>
        <source>Save the film</source>
        <translation>Guardar el vídeo</translation>
    </message>
</context>
<context>
    <name>fieldlight::TissuePage</name>
    <message>
        <source>Samples</source>
        <translation>Muestras</translation>
    </message>
    <message>
        <source>Open report…</source>
        <translation>Abrir informe…</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>Ejemplo</translation>
    </message>
    <message>
        <source>Open a laboratory&apos;s tissue report, to see what is low and what that plant should look like.</source>
        <translation>Abra el análisis foliar de un laboratorio para ver qué está bajo y cómo debería verse esa planta.</translation>
    </message>
    <message>
        <source>Tissue report</source>
        <translation>Análisis foliar</translation>
    </message>
    <message>
        <source>Choose a row to see its plant. ▼ is low and ▲ is high.</source>
        <translation>Elija una fila para ver su planta. ▼ es bajo y ▲ es alto.</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Muestra</translation>
    </message>
    <message>
        <source>Low in</source>
        <translation>Bajo en</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>Reports (*.csv *.tsv *.txt *.xlsx *.xls *.ods *.xml)</source>
        <translation>Informes (*.csv *.tsv *.txt *.xlsx *.xls *.ods *.xml)</translation>
    </message>
    <message>
        <source>not maize</source>
        <translation>no es maíz</translation>
    </message>
    <message>
        <source>not read: %1</source>
        <translation>sin leer: %1</translation>
    </message>
    <message>
        <source>Summary…</source>
        <translation>Resumen…</translation>
    </message>
    <message>
        <source>Table…</source>
        <translation>Tabla…</translation>
    </message>
    <message>
        <source>One page, as PDF: the counts, the ranges, and the typical plant of each group.</source>
        <translation>Una página, en PDF: los recuentos, los rangos y la planta típica de cada grupo.</translation>
    </message>
    <message>
        <source>A row for each sample, with your own columns, as CSV.</source>
        <translation>Una fila por muestra, con sus propias columnas, en CSV.</translation>
    </message>
    <message>
        <source>Nutrients and their ranges of sufficiency</source>
        <translation>Nutrientes y sus rangos de suficiencia</translation>
    </message>
    <message>
        <source>Low samples, by</source>
        <translation>Muestras bajas, por</translation>
    </message>
    <message>
        <source>No groups</source>
        <translation>Sin grupos</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
</context>
<context>
    <name>fieldlight::TreatmentsPanel</name>
    <message>
        <source>&amp;Add</source>
        <translation>A&amp;gregar</translation>
    </message>
    <message>
        <source>A copy of the selected one</source>
        <translation>Una copia del seleccionado</translation>
    </message>
    <message>
        <source>The sliders change the selected treatment. Tick those to compare, and double-click to rename. The first is the control.</source>
        <translation>Los deslizadores cambian el tratamiento seleccionado. Marque los que desee comparar y haga doble clic para renombrar. El primero es el testigo.</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Quitar</translation>
    </message>
    <message>
        <source>Treatments</source>
        <translation>Tratamientos</translation>
    </message>
    <message>
        <source>With no name, it shows its values</source>
        <translation>Sin nombre, muestra sus valores</translation>
    </message>
    <message>
        <source>From the paper</source>
        <translation>Del artículo</translation>
    </message>
</context>
<context>
    <name>fieldlight::ValidationPanel</name>
    <message>
        <source>Samples</source>
        <translation>Muestras</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Resumen</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Columnas</translation>
    </message>
    <message>
        <source>Open table…</source>
        <translation>Abrir tabla…</translation>
    </message>
    <message>
        <source>One leaf in each row, with its colour or spectrum.</source>
        <translation>Una hoja por fila, con su color o espectro.</translation>
    </message>
    <message>
        <source>Measured leaves</source>
        <translation>Hojas medidas</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
    <message>
        <source>Cells copied from a spreadsheet, with their headers.</source>
        <translation>Celdas copiadas de una hoja de cálculo, con sus encabezados.</translation>
    </message>
    <message>
        <source>Pasted cells</source>
        <translation>Celdas pegadas</translation>
    </message>
    <message>
        <source>Add from photo…</source>
        <translation>Agregar de foto…</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>Ejemplo</translation>
    </message>
    <message>
        <source>The four maize leaves of Miao et al. 2016.</source>
        <translation>Las cuatro hojas de maíz de Miao et al. 2016.</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Vaciar</translation>
    </message>
    <message>
        <source>Empties the panel.</source>
        <translation>Vacía el panel.</translation>
    </message>
    <message>
        <source>Corrects the model&apos;s colours toward these leaves, in the view too. Click again to remove the correction.</source>
        <translation>Corrige los colores del modelo según estas hojas, también en la vista. Haga clic de nuevo para quitar la corrección.</translation>
    </message>
    <message>
        <source>Match this leaf</source>
        <translation>Igualar esta hoja</translation>
    </message>
    <message>
        <source>Sets the sliders to the pigments fitted to the selected sample.</source>
        <translation>Lleva los deslizadores a los pigmentos ajustados a la muestra seleccionada.</translation>
    </message>
    <message>
        <source>Each sample&apos;s colours and errors, as CSV.</source>
        <translation>Los colores y errores de cada muestra, como CSV.</translation>
    </message>
    <message>
        <source>Each sample&apos;s colours and fitted pigments, as CSV.</source>
        <translation>Los colores y pigmentos ajustados de cada muestra, como CSV.</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Informe…</translation>
    </message>
    <message>
        <source>The summary and every sample, as PDF.</source>
        <translation>El resumen y todas las muestras, como PDF.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>Archivos %1 (*.%2)</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Procesando…</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>⚠ Warnings (%1)</source>
        <translation>⚠ Avisos (%1)</translation>
    </message>
    <message>
        <source>Open or paste a table of measured leaves, or take colours from a photograph, to see how far the model can be trusted.</source>
        <translation>Abra o pegue una tabla de hojas medidas, o tome los colores de una fotografía, para ver qué tan confiable es el modelo.</translation>
    </message>
    <message>
        <source>Select a sample first.</source>
        <translation>Primero seleccione una muestra.</translation>
    </message>
    <message>
        <source>Calibrate colours</source>
        <translation>Calibrar colores</translation>
    </message>
    <message>
        <source>Calibrate fits</source>
        <translation>Calibrar ajustes</translation>
    </message>
    <message>
        <source>Learns from the rows that have lab values, and predicts the others with narrower intervals.</source>
        <translation>Aprende de las filas con valores de laboratorio y predice las demás con intervalos más estrechos.</translation>
    </message>
    <message>
        <source>Use as reference</source>
        <translation>Usar como referencia</translation>
    </message>
    <message>
        <source>Gives each sample&apos;s chlorophyll as a ratio to the selected one&apos;s. That needs no grey card.</source>
        <translation>Da la clorofila de cada muestra como razón a la de la seleccionada. Eso no requiere tarjeta gris.</translation>
    </message>
    <message>
        <source>What to plot</source>
        <translation>Qué graficar</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Más</translation>
    </message>
    <message>
        <source>Finds and measures the leaves in photographs or scans, and matches a blade to a deficiency.</source>
        <translation>Encuentra y mide las hojas en fotografías o escaneos, y compara una lámina con las deficiencias.</translation>
    </message>
    <message>
        <source>Photographs of leaves</source>
        <translation>Fotografías de hojas</translation>
    </message>
    <message>
        <source>Add a folder of photos…</source>
        <translation>Agregar una carpeta de fotos…</translation>
    </message>
    <message>
        <source>Finds and measures the leaves in all its pictures.</source>
        <translation>Encuentra y mide las hojas en todas sus imágenes.</translation>
    </message>
    <message>
        <source>Show the photographs…</source>
        <translation>Mostrar las fotografías…</translation>
    </message>
    <message>
        <source>Opens those that the scene keeps, with their marks.</source>
        <translation>Abre las que guarda la escena, con sus marcas.</translation>
    </message>
    <message>
        <source>Take the photographed pigments off</source>
        <translation>Quitar los pigmentos fotografiados</translation>
    </message>
    <message>
        <source>Gives the blades their usual pattern again.</source>
        <translation>Devuelve a las láminas su patrón habitual.</translation>
    </message>
    <message>
        <source>Click a point to find its row, and to see its leaf.</source>
        <translation>Haga clic en un punto para encontrar su fila y ver su hoja.</translation>
    </message>
    <message>
        <source>Measured against modelled, the swatches and the errors, as a vector PDF.</source>
        <translation>Lo medido frente a lo modelado, las muestras de color y los errores, en PDF vectorial.</translation>
    </message>
    <message>
        <source>Figure, a page wide…</source>
        <translation>Figura, a ancho de página…</translation>
    </message>
    <message>
        <source>Figure, a column wide…</source>
        <translation>Figura, a ancho de columna…</translation>
    </message>
    <message>
        <source>Table of errors…</source>
        <translation>Tabla de errores…</translation>
    </message>
    <message>
        <source>Table of fitted pigments…</source>
        <translation>Tabla de pigmentos ajustados…</translation>
    </message>
</context>
<context>
    <name>fieldlight::Viewport</name>
    <message>
        <source>3D view</source>
        <translation>Vista 3D</translation>
    </message>
    <message>
        <source>Preparing the field…</source>
        <translation>Preparando el campo…</translation>
    </message>
</context>
<context>
    <name>fieldlight::WelcomeCard</name>
    <message>
        <source>Start with a sample, or drop your own files anywhere on the window.</source>
        <translation>Empiece con un ejemplo, o suelte sus archivos en cualquier parte de la ventana.</translation>
    </message>
    <message>
        <source>Do not show again</source>
        <translation>No volver a mostrar</translation>
    </message>
</context>
<context>
    <name>fieldlight::ZoneChoice</name>
    <message>
        <source>Type lb N/ac, or choose</source>
        <translation>Escriba lb N/ac, o elija</translation>
    </message>
    <message>
        <source>Type kg N/ha, or choose</source>
        <translation>Escriba kg N/ha, o elija</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
</context>
<context>
    <name>fieldlight::ZonesPanel</name>
    <message>
        <source>Draw boundary</source>
        <translation>Dibujar límite</translation>
    </message>
    <message>
        <source>Draw zone</source>
        <translation>Dibujar zona</translation>
    </message>
    <message>
        <source>Zone</source>
        <translation>Zona</translation>
    </message>
    <message>
        <source>Treatment</source>
        <translation>Tratamiento</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Borrar</translation>
    </message>
    <message>
        <source>Erases the selected zone if you drew it, or else what you drew last.</source>
        <translation>Borra la zona seleccionada si usted la dibujó; si no, lo último que dibujó.</translation>
    </message>
    <message>
        <source>Click the corners and press Enter, or drag round the shape. Escape stops.</source>
        <translation>Haga clic en los vértices y presione Enter, o arrastre alrededor de la forma. Esc cancela.</translation>
    </message>
    <message>
        <source>The boundary comes from a file. Remove that first, to draw your own.</source>
        <translation>El límite proviene de un archivo. Quítelo primero para dibujar uno propio.</translation>
    </message>
    <message>
        <source>Each zone&apos;s treatment</source>
        <translation>Tratamiento de cada zona</translation>
    </message>
    <message>
        <source>Split field</source>
        <translation>Dividir campo</translation>
    </message>
    <message>
        <source>Move corners</source>
        <translation>Mover vértices</translation>
    </message>
    <message>
        <source>Stand here</source>
        <translation>Situarse aquí</translation>
    </message>
    <message>
        <source>Click two places on the line that divides the field. Escape stops.</source>
        <translation>Haga clic en dos lugares de la línea que divide el campo. Escape termina.</translation>
    </message>
    <message>
        <source>Drag a corner. Escape stops.</source>
        <translation>Arrastre un vértice. Escape termina.</translation>
    </message>
    <message>
        <source>Click where you want to stand. Escape stops.</source>
        <translation>Haga clic donde quiera situarse. Escape termina.</translation>
    </message>
    <message>
        <source>Click a zone to type its nitrogen rate, or to choose a deficiency.</source>
        <translation>Haga clic en una zona para escribir su dosis de nitrógeno o elegir una deficiencia.</translation>
    </message>
</context>
</TS>
