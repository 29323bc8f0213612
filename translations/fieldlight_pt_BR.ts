<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
<context>
    <name>fieldlight::BandsDialog</name>
    <message>
        <source>Bands</source>
        <translation>Bandas</translation>
    </message>
    <message>
        <source>Say what each band is. A crop is brightest in the near infrared, and then in the red edge. It is darker in red than in green. Soil is brighter in red than in blue.</source>
        <translation>Indique o que é cada banda. Uma lavoura é mais clara no infravermelho próximo, e depois na borda do vermelho. É mais escura no vermelho do que no verde. O solo é mais claro no vermelho do que no azul.</translation>
    </message>
    <message>
        <source>Band %1</source>
        <translation>Banda %1</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>Não usada</translation>
    </message>
    <message>
        <source>Transparency</source>
        <translation>Transparência</translation>
    </message>
    <message>
        <source>Two bands are set to the same thing. Set one of them to &quot;Not used&quot;.</source>
        <translation>Duas bandas têm o mesmo valor. Ponha uma delas em &quot;Não usada&quot;.</translation>
    </message>
</context>
<context>
    <name>fieldlight::BatchExports</name>
    <message>
        <source>&amp;Survey…</source>
        <translation>&amp;Levantamento…</translation>
    </message>
    <message>
        <source>F&amp;rames for a film…</source>
        <translation>&amp;Quadros para vídeo…</translation>
    </message>
    <message>
        <source>La&amp;belled pictures…</source>
        <translation>Imagens &amp;rotuladas…</translation>
    </message>
    <message>
        <source>&amp;Replace files made with other settings</source>
        <translation>&amp;Substituir arquivos feitos com outros ajustes</translation>
    </message>
    <message>
        <source>Save the survey</source>
        <translation>Salvar o levantamento</translation>
    </message>
    <message>
        <source>Export numbered frames</source>
        <translation>Exportar quadros numerados</translation>
    </message>
    <message>
        <source>&amp;Path</source>
        <translation>&amp;Trajeto</translation>
    </message>
    <message>
        <source>Once round the view</source>
        <translation>Uma volta em torno da vista</translation>
    </message>
    <message>
        <source>Through the bookmarks</source>
        <translation>Pelos marcadores</translation>
    </message>
    <message>
        <source>The mission, from a vehicle&apos;s camera</source>
        <translation>A missão, pela câmera de um veículo</translation>
    </message>
    <message>
        <source>The mission, from behind a vehicle</source>
        <translation>A missão, por trás de um veículo</translation>
    </message>
    <message>
        <source>The mission, from above the group</source>
        <translation>A missão, por cima do grupo</translation>
    </message>
    <message>
        <source>&amp;Frames</source>
        <translation>&amp;Quadros</translation>
    </message>
    <message>
        <source>&amp;Vehicle</source>
        <translation>&amp;Veículo</translation>
    </message>
    <message>
        <source>Export labelled pictures</source>
        <translation>Exportar imagens rotuladas</translation>
    </message>
    <message>
        <source>&amp;Vary</source>
        <translation>&amp;Variar</translation>
    </message>
    <message>
        <source>One on each line: %1</source>
        <translation>Um por linha: %1</translation>
    </message>
    <message>
        <source>Pictures &amp;at random</source>
        <translation>Imagens &amp;aleatórias</translation>
    </message>
    <message>
        <source>None: every combination</source>
        <translation>Nenhuma: todas as combinações</translation>
    </message>
    <message>
        <source>&amp;Camera</source>
        <translation>Câ&amp;mera</translation>
    </message>
    <message>
        <source>Your own view</source>
        <translation>Sua própria vista</translation>
    </message>
    <message>
        <source>A drone&apos;s</source>
        <translation>De um drone</translation>
    </message>
    <message>
        <source>A rover&apos;s</source>
        <translation>De um robô</translation>
    </message>
    <message>
        <source>Carries out the mission under My field &gt; Scouting. The folder gets its geotagged pictures, a mosaic, each zone&apos;s colour, and the severity from which each deficiency can be seen. A picture takes a second or two.</source>
        <translation>Executa a missão de Meu campo &gt; Vistoria. A pasta recebe as imagens georreferenciadas, um mosaico, a cor de cada zona e a severidade a partir da qual cada deficiência é visível. Cada imagem leva um ou dois segundos.</translation>
    </message>
</context>
<context>
    <name>fieldlight::ColumnsView</name>
    <message>
        <source>RGB: 0–1 is linear, 0–255 is sRGB</source>
        <translation>RGB: 0–1 é linear, 0–255 é sRGB</translation>
    </message>
    <message>
        <source>RGB is linear</source>
        <translation>RGB é linear</translation>
    </message>
    <message>
        <source>RGB is sRGB</source>
        <translation>RGB é sRGB</translation>
    </message>
    <message>
        <source>RGB space</source>
        <translation>Espaço RGB</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Planilha</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Coluna</translation>
    </message>
    <message>
        <source>Change to</source>
        <translation>Mudar para</translation>
    </message>
    <message>
        <source>The first sheet with colours</source>
        <translation>A primeira planilha com cores</translation>
    </message>
    <message>
        <source>As its header says</source>
        <translation>Conforme o cabeçalho</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Colunas</translation>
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
        <translation>Ponha tratamentos lado a lado</translation>
    </message>
    <message>
        <source>Colour and cover</source>
        <translation>Cor e cobertura</translation>
    </message>
    <message>
        <source>Treatments</source>
        <translation>Tratamentos</translation>
    </message>
    <message>
        <source>Export figure…</source>
        <translation>Exportar figura…</translation>
    </message>
    <message>
        <source>Export slide…</source>
        <translation>Exportar slide…</translation>
    </message>
</context>
<context>
    <name>fieldlight::Control</name>
    <message>
        <source>Tick to set this by hand.</source>
        <translation>Marque para definir manualmente.</translation>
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
        <translation>Deixar de usar este arquivo.</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>Remover %1</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Escolher…</translation>
    </message>
    <message>
        <source>Reset %1</source>
        <translation>Redefinir %1</translation>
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
        <translation>Terreno sob o cursor</translation>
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
        <translation>%1° L</translation>
    </message>
    <message>
        <source>x %1  y %2</source>
        <translation>x %1  y %2</translation>
    </message>
    <message>
        <source>Elevation %1 m</source>
        <translation>Altitude %1 m</translation>
    </message>
    <message>
        <source>No elevation data</source>
        <translation>Sem dados de altitude</translation>
    </message>
    <message>
        <source>Elevation %1 ft</source>
        <translation>Altitude %1 ft</translation>
    </message>
</context>
<context>
    <name>fieldlight::CurveEditor</name>
    <message>
        <source>Drag a point. Double-click to add one, and right-click to remove one.</source>
        <translation>Arraste um ponto. Clique duas vezes para adicionar um, e com o botão direito para remover.</translation>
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
        <translation>Combinar várias</translation>
    </message>
    <message>
        <source>Healthy</source>
        <translation>Sadia</translation>
    </message>
    <message>
        <source>Shows every deficiency&apos;s slider. A crop can be short of several things at once.</source>
        <translation>Mostra o controle de cada deficiência. Podem faltar várias coisas à lavoura ao mesmo tempo.</translation>
    </message>
    <message>
        <source>Its severity is an illustrative scale.</source>
        <translation>Sua severidade é uma escala ilustrativa.</translation>
    </message>
</context>
<context>
    <name>fieldlight::DriversEditor</name>
    <message>
        <source>Parameter to set</source>
        <translation>Parâmetro a definir</translation>
    </message>
    <message>
        <source>Sets: %1</source>
        <translation>Define: %1</translation>
    </message>
    <message>
        <source>The curve&apos;s points, as source:parameter. Empty it for a curve that suits the values.</source>
        <translation>Os pontos da curva, como origem:parâmetro. Deixe vazio para obter uma curva adequada aos valores.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Adicionar</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Remover</translation>
    </message>
    <message>
        <source>The zones&apos; &quot;%1&quot;</source>
        <translation>&quot;%1&quot; das zonas</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>Declividade</translation>
    </message>
    <message>
        <source>Elevation</source>
        <translation>Altitude</translation>
    </message>
    <message>
        <source>A raster or GPS points…</source>
        <translation>Um raster ou pontos de GPS…</translation>
    </message>
    <message>
        <source>Values over the field</source>
        <translation>Valores ao longo do talhão</translation>
    </message>
    <message>
        <source>At most %1 things can drive the leaves. Remove one.</source>
        <translation>No máximo %1 fatores podem controlar as folhas. Remova um.</translation>
    </message>
    <message>
        <source>Wetness index</source>
        <translation>Índice de umidade</translation>
    </message>
    <message>
        <source>Values that vary over the field</source>
        <translation>Valores que variam no campo</translation>
    </message>
    <message>
        <source>The curve&apos;s points</source>
        <translation>Pontos da curva</translation>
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
        <translation>Veja como é uma deficiência</translation>
    </message>
    <message>
        <source>Leaf colour</source>
        <translation>Cor foliar</translation>
    </message>
    <message>
        <source>Deficiency</source>
        <translation>Deficiência</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Mais ajustes</translation>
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
        <translation>O que exportar</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Imagem</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Figura</translation>
    </message>
    <message>
        <source>Plate</source>
        <translation>Prancha</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Mapa</translation>
    </message>
    <message>
        <source>File &amp;name</source>
        <translation>&amp;Nome</translation>
    </message>
    <message>
        <source>&amp;Browse…</source>
        <translation>&amp;Procurar…</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportar</translation>
    </message>
    <message>
        <source>To the &amp;clipboard</source>
        <translation>Para a área de &amp;transferência</translation>
    </message>
    <message>
        <source>Copy the co&amp;mmand</source>
        <translation>Copiar o co&amp;mando</translation>
    </message>
    <message>
        <source>A line for a terminal or a script, which makes the same file.</source>
        <translation>Uma linha para um terminal ou script, que cria o mesmo arquivo.</translation>
    </message>
    <message>
        <source>In %1</source>
        <translation>Em %1</translation>
    </message>
    <message>
        <source>The preview is not path-traced.</source>
        <translation>A prévia não usa traçado de raios.</translation>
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
        <translation>O comando está na área de transferência.</translation>
    </message>
    <message>
        <source>It needs the scene, which is now saved as %1.</source>
        <translation>Ele precisa da cena, que foi salva como %1.</translation>
    </message>
    <message>
        <source>Single plants, in place of the present view</source>
        <translation>Plantas isoladas, e não a vista atual</translation>
    </message>
    <message>
        <source>Slide</source>
        <translation>Slide</translation>
    </message>
    <message>
        <source>As in the preview</source>
        <translation>Como na prévia</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>Tít&amp;ulo</translation>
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
        <translation>Prévia</translation>
    </message>
    <message>
        <source>Drawing the preview…</source>
        <translation>Desenhando a prévia…</translation>
    </message>
</context>
<context>
    <name>fieldlight::ExportSize</name>
    <message>
        <source>&amp;Size</source>
        <translation>&amp;Tamanho</translation>
    </message>
    <message>
        <source>&amp;Width</source>
        <translation>&amp;Largura</translation>
    </message>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
    <message>
        <source>&amp;Height</source>
        <translation>&amp;Altura</translation>
    </message>
    <message>
        <source>&amp;Resolution</source>
        <translation>&amp;Resolução</translation>
    </message>
    <message>
        <source>As in the window</source>
        <translation>Como na janela</translation>
    </message>
    <message>
        <source>Journal column</source>
        <translation>Coluna de periódico</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Página</translation>
    </message>
    <message>
        <source>Slide</source>
        <translation>Slide</translation>
    </message>
    <message>
        <source>Another size</source>
        <translation>Outro tamanho</translation>
    </message>
</context>
<context>
    <name>fieldlight::Exporter</name>
    <message>
        <source>&amp;High-quality render</source>
        <translation>Renderizar em alta &amp;qualidade</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation>Ctrl+R</translation>
    </message>
    <message>
        <source>&amp;Copy picture</source>
        <translation>Copiar ima&amp;gem</translation>
    </message>
    <message>
        <source>Ctrl+Shift+C</source>
        <translation>Ctrl+Shift+C</translation>
    </message>
    <message>
        <source>&amp;Picture…</source>
        <translation>&amp;Imagem…</translation>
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
        <translation>Bandas ou &amp;NDVI…</translation>
    </message>
    <message>
        <source>The picture is on the clipboard.</source>
        <translation>A imagem está na área de transferência.</translation>
    </message>
    <message>
        <source>Save the render</source>
        <translation>Salvar a renderização</translation>
    </message>
    <message>
        <source>Export bands or an index</source>
        <translation>Exportar bandas ou um índice</translation>
    </message>
    <message>
        <source>Reflectance in bands</source>
        <translation>Reflectância por bandas</translation>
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
        <translation>De 400 a 850 nm, separadas por vírgulas. Estas cinco são as usuais de um drone.</translation>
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
        <translation>Exportar a vista de cima</translation>
    </message>
    <message>
        <source>&amp;Which one is it?</source>
        <translation>Q&amp;ual é?</translation>
    </message>
    <message>
        <source>Ctrl+I</source>
        <translation>Ctrl+I</translation>
    </message>
    <message>
        <source>Shows a deficiency beside its look-alikes, with the signs that tell them apart.</source>
        <translation>Mostra uma deficiência ao lado das parecidas, com os sinais que as distinguem.</translation>
    </message>
    <message>
        <source>M&amp;ap as PDF…</source>
        <translation>M&amp;apa em PDF…</translation>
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
        <translation>Pran&amp;cha…</translation>
    </message>
    <message>
        <source>&amp;Slide…</source>
        <translation>&amp;Slide…</translation>
    </message>
    <message>
        <source>Slide…</source>
        <translation>Slide…</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Mapa</translation>
    </message>
    <message>
        <source>The map has gone to the printer.</source>
        <translation>O mapa foi enviado à impressora.</translation>
    </message>
</context>
<context>
    <name>fieldlight::FieldWorkspace</name>
    <message>
        <source>My field</source>
        <translation>Meu campo</translation>
    </message>
    <message>
        <source>Put the crop on your own terrain</source>
        <translation>Ponha a lavoura no seu terreno</translation>
    </message>
    <message>
        <source>Drop a DEM, a boundary and zones anywhere on the window, or choose them here.</source>
        <translation>Solte um MDE, um limite e zonas em qualquer lugar da janela, ou escolha-os aqui.</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>Zonas</translation>
    </message>
    <message>
        <source>Values that vary over the field</source>
        <translation>Valores que variam no talhão</translation>
    </message>
    <message>
        <source>Ground layers…</source>
        <translation>Camadas do terreno…</translation>
    </message>
    <message>
        <source>Scouting</source>
        <translation>Vistoria</translation>
    </message>
    <message>
        <source>Export map…</source>
        <translation>Exportar mapa…</translation>
    </message>
    <message>
        <source>Roadside picture…</source>
        <translation>Da estrada…</translation>
    </message>
</context>
<context>
    <name>fieldlight::FigureOptions</name>
    <message>
        <source>The ticked treatments</source>
        <translation>Os tratamentos marcados</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nada</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Predefinição</translation>
    </message>
    <message>
        <source>Treatment</source>
        <translation>Tratamento</translation>
    </message>
    <message>
        <source>Values, separated by commas</source>
        <translation>Valores, separados por vírgulas</translation>
    </message>
    <message>
        <source>More…</source>
        <translation>Mais…</translation>
    </message>
    <message>
        <source>Healthy</source>
        <translation>Sadia</translation>
    </message>
    <message>
        <source>Deficiency</source>
        <translation>Deficiência</translation>
    </message>
    <message>
        <source>Compa&amp;re</source>
        <translation>Compa&amp;rar</translation>
    </message>
    <message>
        <source>Tick the deficiencies to show.</source>
        <translation>Marque as deficiências a mostrar.</translation>
    </message>
    <message>
        <source>&amp;Also vary</source>
        <translation>&amp;Variar também</translation>
    </message>
</context>
<context>
    <name>fieldlight::FileOpener</name>
    <message>
        <source>Opened the scene in %1.</source>
        <translation>A cena de %1 foi aberta.</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lendo</translation>
    </message>
    <message>
        <source>Change these under Explore &gt; More settings.</source>
        <translation>Altere-os em Explorar &gt; Mais ajustes.</translation>
    </message>
</context>
<context>
    <name>fieldlight::GroundLayersDialog</name>
    <message>
        <source>Ground layers</source>
        <translation>Camadas do terreno</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>Padrão</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Cor</translation>
    </message>
    <message>
        <source>Above, m</source>
        <translation>Acima de, m</translation>
    </message>
    <message>
        <source>Below, m</source>
        <translation>Abaixo de, m</translation>
    </message>
    <message>
        <source>Steeper than, °</source>
        <translation>Declive mín., °</translation>
    </message>
    <message>
        <source>Gentler than, °</source>
        <translation>Declive máx., °</translation>
    </message>
    <message>
        <source>Picture size, m</source>
        <translation>Lado da foto, m</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Adicionar</translation>
    </message>
    <message>
        <source>There can be at most %1 ground layers. Remove one.</source>
        <translation>Pode haver no máximo %1 camadas do terreno. Remova uma.</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Remover</translation>
    </message>
    <message>
        <source>Move &amp;up</source>
        <translation>&amp;Subir</translation>
    </message>
    <message>
        <source>&amp;Default layers</source>
        <translation>Camadas &amp;padrão</translation>
    </message>
    <message>
        <source>The first layer lies everywhere. Each of the others covers those above it, where its rule holds.</source>
        <translation>A primeira camada cobre todo o terreno. Cada uma das outras cobre as que estão acima dela na lista, onde sua regra vale.</translation>
    </message>
    <message>
        <source>Grass</source>
        <translation>Grama</translation>
    </message>
    <message>
        <source>Soil</source>
        <translation>Solo</translation>
    </message>
    <message>
        <source>Rock</source>
        <translation>Rocha</translation>
    </message>
    <message>
        <source>Smooth</source>
        <translation>Liso</translation>
    </message>
    <message>
        <source>Own picture…</source>
        <translation>Imagem própria…</translation>
    </message>
    <message>
        <source>Ground texture</source>
        <translation>Textura do terreno</translation>
    </message>
    <message>
        <source>any</source>
        <translation>qualquer</translation>
    </message>
</context>
<context>
    <name>fieldlight::GuideDialog</name>
    <message>
        <source>Which one is it?</source>
        <translation>Qual é?</translation>
    </message>
    <message>
        <source>&amp;Export page…</source>
        <translation>&amp;Exportar página…</translation>
    </message>
    <message>
        <source>&amp;I suspect</source>
        <translation>&amp;Suspeito de</translation>
    </message>
    <message>
        <source>Drawing…</source>
        <translation>Desenhando…</translation>
    </message>
</context>
<context>
    <name>fieldlight::Jobs</name>
    <message>
        <source>Working…</source>
        <translation>Processando…</translation>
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
        <translation>Salvo: %1</translation>
    </message>
</context>
<context>
    <name>fieldlight::MainWindow</name>
    <message>
        <source>Toolbar</source>
        <translation>Barra de ferramentas</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Arquivo</translation>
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
        <translation>Abrir relevo do ent&amp;orno…</translation>
    </message>
    <message>
        <source>Open canop&amp;y…</source>
        <translation>Abrir &amp;dossel…</translation>
    </message>
    <message>
        <source>Open &amp;boundary…</source>
        <translation>Abrir &amp;limite…</translation>
    </message>
    <message>
        <source>Open &amp;zones…</source>
        <translation>Abrir &amp;zonas…</translation>
    </message>
    <message>
        <source>Loa&amp;d leaf textures…</source>
        <translation>Carregar texturas &amp;foliares…</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportar</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>Sa&amp;ir</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Desfazer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Refazer</translation>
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
        <translation>E&amp;xibir</translation>
    </message>
    <message>
        <source>&amp;Walk</source>
        <translation>&amp;Andar</translation>
    </message>
    <message>
        <source>Wire&amp;frame</source>
        <translation>Arama&amp;do</translation>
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
        <translation>Ande com a vista na altura dos olhos usando W, A, S e D ou as setas. Arraste para olhar ao redor.</translation>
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
        <translation>Talhão de exemplo (sintético)</translation>
    </message>
    <message>
        <source>Open t&amp;issue report…</source>
        <translation>A&amp;brir análise foliar…</translation>
    </message>
    <message>
        <source>U&amp;S units</source>
        <translation>&amp;Unidades dos EUA</translation>
    </message>
    <message>
        <source>Open any &amp;file…</source>
        <translation>Abrir qualquer arqui&amp;vo…</translation>
    </message>
    <message>
        <source>Ctrl+D</source>
        <translation>Ctrl+D</translation>
    </message>
    <message>
        <source>Open files</source>
        <translation>Abrir arquivos</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Abrir…</translation>
    </message>
    <message>
        <source>Terrain, a boundary, zones, leaves, a photograph or a report: each goes where it belongs.</source>
        <translation>Terreno, limite, zonas, folhas, uma fotografia ou um laudo: cada um vai para o seu lugar.</translation>
    </message>
    <message>
        <source>Open other fi&amp;les</source>
        <translation>Abrir &amp;outros arquivos</translation>
    </message>
    <message>
        <source>M&amp;ore</source>
        <translation>&amp;Mais</translation>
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
        <translation>Pesquisar, em inglês</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Páginas</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>Nada foi encontrado.</translation>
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
        <translation>Confira o modelo com seus dados</translation>
    </message>
    <message>
        <source>What you have measured</source>
        <translation>O que você mediu</translation>
    </message>
    <message>
        <source>Leaves</source>
        <translation>Folhas</translation>
    </message>
    <message>
        <source>Tissue</source>
        <translation>Tecido</translation>
    </message>
    <message>
        <source>Drone</source>
        <translation>Drone</translation>
    </message>
    <message>
        <source>Measured leaves</source>
        <translation>Folhas medidas</translation>
    </message>
    <message>
        <source>More columns</source>
        <translation>Mais colunas</translation>
    </message>
    <message>
        <source>Turns the table to the columns that do not fit, and then back to the first.</source>
        <translation>Passa às colunas que não cabem, e depois volta às primeiras.</translation>
    </message>
</context>
<context>
    <name>fieldlight::MessageBar</name>
    <message>
        <source>Dismiss</source>
        <translation>Dispensar</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Desfazer</translation>
    </message>
</context>
<context>
    <name>fieldlight::ModelExports</name>
    <message>
        <source>Terrain as a &amp;mesh…</source>
        <translation>Terreno como &amp;malha…</translation>
    </message>
    <message>
        <source>Terrain as &amp;tiles for Cesium…</source>
        <translation>Terreno como &amp;tiles para o Cesium…</translation>
    </message>
    <message>
        <source>Pla&amp;nts as a 3D model…</source>
        <translation>&amp;Plantas como modelo 3D…</translation>
    </message>
    <message>
        <source>&amp;Leaf textures…</source>
        <translation>Te&amp;xturas foliares…</translation>
    </message>
    <message>
        <source>Export the terrain as a mesh</source>
        <translation>Exportar o terreno como malha</translation>
    </message>
    <message>
        <source>One surface of triangles, for Blender, CloudCompare and other 3D programs. A larger error gives fewer triangles.</source>
        <translation>Uma única superfície de triângulos, para Blender, CloudCompare e outros programas 3D. Um erro maior dá menos triângulos.</translation>
    </message>
    <message>
        <source>Largest &amp;error</source>
        <translation>&amp;Erro máximo</translation>
    </message>
    <message>
        <source>m</source>
        <translation>m</translation>
    </message>
    <message>
        <source>Keep the &amp;map coordinates (PLY and OBJ)</source>
        <translation>Manter as coordenadas do &amp;mapa (PLY e OBJ)</translation>
    </message>
    <message>
        <source>%L1 triangles</source>
        <translation>%L1 triângulos</translation>
    </message>
    <message>
        <source>Export the terrain as tiles</source>
        <translation>Exportar o terreno como tiles</translation>
    </message>
    <message>
        <source>A folder of quantized-mesh tiles for a web globe. If you cancel, export to the same folder again to go on from there.</source>
        <translation>Uma pasta de tiles quantized-mesh para um globo na web. Se cancelar, exporte de novo para a mesma pasta para continuar de onde parou.</translation>
    </message>
    <message>
        <source>&amp;Method</source>
        <translation>&amp;Método</translation>
    </message>
    <message>
        <source>Greedy insertion (fewest triangles)</source>
        <translation>Inserção gulosa (menos triângulos)</translation>
    </message>
    <message>
        <source>Edge collapse</source>
        <translation>Colapso de arestas</translation>
    </message>
    <message>
        <source>Points on a grid</source>
        <translation>Pontos em grade</translation>
    </message>
    <message>
        <source>Points at random</source>
        <translation>Pontos aleatórios</translation>
    </message>
    <message>
        <source>Points by hierarchy</source>
        <translation>Pontos por hierarquia</translation>
    </message>
    <message>
        <source>Points by WLOP (slow)</source>
        <translation>Pontos por WLOP (lento)</translation>
    </message>
    <message>
        <source>&amp;Coordinate system</source>
        <translation>Sistema de coor&amp;denadas</translation>
    </message>
    <message>
        <source>&amp;Longitude and latitude of its middle</source>
        <translation>&amp;Longitude e latitude do centro</translation>
    </message>
    <message>
        <source>The heights are above &amp;sea level</source>
        <translation>As altitudes são em relação ao &amp;nível do mar</translation>
    </message>
    <message>
        <source>Most DEMs&apos; are. Untick this for heights above the ellipsoid, as from a drone&apos;s GPS.</source>
        <translation>É o caso da maioria dos MDEs. Desmarque para alturas acima do elipsoide, como as do GPS de um drone.</translation>
    </message>
    <message>
        <source>&amp;Replace tiles made with other settings</source>
        <translation>&amp;Substituir tiles feitos com outros ajustes</translation>
    </message>
    <message>
        <source>zooms 0 to %1</source>
        <translation>zooms de 0 a %1</translation>
    </message>
    <message>
        <source>Export plants</source>
        <translation>Exportar plantas</translation>
    </message>
    <message>
        <source>A GLB file with the leaf colours baked in. A plot lies about the middle of the view.</source>
        <translation>Um arquivo GLB com as cores das folhas incorporadas. A parcela fica em torno do centro da vista.</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportar</translation>
    </message>
    <message>
        <source>One plant</source>
        <translation>Uma planta</translation>
    </message>
    <message>
        <source>A plot</source>
        <translation>Uma parcela</translation>
    </message>
    <message>
        <source>&amp;Side of the plot</source>
        <translation>&amp;Lado da parcela</translation>
    </message>
    <message>
        <source>Folder for the leaf textures</source>
        <translation>Pasta para as texturas foliares</translation>
    </message>
    <message>
        <source>edit the four pictures, then choose File &gt; Load leaf textures</source>
        <translation>edite as quatro imagens e escolha Arquivo &gt; Carregar texturas foliares</translation>
    </message>
    <message>
        <source>Edge collapse by Lindstrom and Turk (slow)</source>
        <translation>Colapso de arestas de Lindstrom e Turk (lento)</translation>
    </message>
</context>
<context>
    <name>fieldlight::PhotoCanvas</name>
    <message>
        <source>Photograph</source>
        <translation>Fotografia</translation>
    </message>
</context>
<context>
    <name>fieldlight::PhotoDialog</name>
    <message>
        <source>Photographs of leaves</source>
        <translation>Fotografias de folhas</translation>
    </message>
    <message>
        <source>Measure the leaves</source>
        <translation>Medir as folhas</translation>
    </message>
    <message>
        <source>Match a blade</source>
        <translation>Comparar uma lâmina</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fechar</translation>
    </message>
    <message>
        <source>Photograph</source>
        <translation>Fotografia</translation>
    </message>
    <message>
        <source>Bits: </source>
        <translation>Bits: </translation>
    </message>
    <message>
        <source>The picture uses a small part of its 16-bit range. How many bits does the camera record?</source>
        <translation>A imagem usa pequena parte dos 16 bits. Quantos bits a câmera grava?</translation>
    </message>
    <message>
        <source>%1 of %2: %3, leaves: %4</source>
        <translation>%1 de %2: %3, folhas: %4</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Processando…</translation>
    </message>
</context>
<context>
    <name>fieldlight::PhotoLeavesPage</name>
    <message>
        <source>On &amp;white paper</source>
        <translation>Sobre &amp;papel branco</translation>
    </message>
    <message>
        <source>Lit from &amp;behind (transmittance)</source>
        <translation>&amp;Iluminada por trás (transmitância)</translation>
    </message>
    <message>
        <source>Show a &amp;map of chlorophyll</source>
        <translation>Ver um &amp;mapa de clorofila</translation>
    </message>
    <message>
        <source>Leaves</source>
        <translation>Folhas</translation>
    </message>
    <message>
        <source>Leaf</source>
        <translation>Folha</translation>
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
        <translation>Amarelo</translation>
    </message>
    <message>
        <source>Dead</source>
        <translation>Morto</translation>
    </message>
    <message>
        <source>Lab Cab</source>
        <translation>Cab lab.</translation>
    </message>
    <message>
        <source>Type the laboratory&apos;s chlorophyll here, in µg/cm², or open meter readings.</source>
        <translation>Digite aqui a clorofila do laboratório, em µg/cm², ou abra leituras do medidor.</translation>
    </message>
    <message>
        <source>C&amp;lick adds or removes a leaf</source>
        <translation>Um c&amp;lique inclui ou tira uma folha</translation>
    </message>
    <message>
        <source>&amp;Outline a leaf</source>
        <translation>C&amp;ontornar uma folha</translation>
    </message>
    <message>
        <source>Drag round it, or click its corners and press Enter. That replaces a leaf that was found there.</source>
        <translation>Arraste em volta dela, ou clique nos cantos e tecle Enter. Isso substitui uma folha encontrada ali.</translation>
    </message>
    <message>
        <source>Outline a &amp;grey card</source>
        <translation>Marcar um car&amp;tão cinza</translation>
    </message>
    <message>
        <source>Mark a colour &amp;chart</source>
        <translation>Marcar uma &amp;cartela de cores</translation>
    </message>
    <message>
        <source>Click the centres of the four corner patches of a 24-patch ColorChecker.</source>
        <translation>Clique no centro das quatro amostras dos cantos de um ColorChecker de 24 cores.</translation>
    </message>
    <message>
        <source>The paper stands for a grey card, in each picture that has no card or chart.</source>
        <translation>O papel serve de cartão cinza em cada imagem sem cartão nem cartela.</translation>
    </message>
    <message>
        <source>Mark the bare light box as a grey card that reflects 100%.</source>
        <translation>Marque a mesa de luz descoberta como um cartão cinza que reflete 100%.</translation>
    </message>
    <message>
        <source>The grey card reflects </source>
        <translation>O cartão cinza reflete </translation>
    </message>
    <message>
        <source>&amp;Save table…</source>
        <translation>&amp;Salvar tabela…</translation>
    </message>
    <message>
        <source>Table of leaves</source>
        <translation>Tabela de folhas</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>Arquivos %1 (*.%2)</translation>
    </message>
    <message>
        <source>&amp;Add samples</source>
        <translation>&amp;Adicionar amostras</translation>
    </message>
    <message>
        <source>Keeps these leaves in the scene, to validate and calibrate with.</source>
        <translation>Guarda estas folhas na cena, para validar e calibrar com elas.</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mais</translation>
    </message>
    <message>
        <source>Open meter readings…</source>
        <translation>Abrir leituras do medidor…</translation>
    </message>
    <message>
        <source>Meter readings, by the pictures&apos; names</source>
        <translation>Leituras do medidor, por nome de imagem</translation>
    </message>
    <message>
        <source>Save the map…</source>
        <translation>Salvar o mapa…</translation>
    </message>
    <message>
        <source>Map of chlorophyll</source>
        <translation>Mapa de clorofila</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a chlorophyll content. Type a number from 0 to 150 µg/cm².</source>
        <translation>&quot;%1&quot; não é um teor de clorofila. Digite um número de 0 a 150 µg/cm².</translation>
    </message>
</context>
<context>
    <name>fieldlight::PhotoMatchPage</name>
    <message>
        <source>Your blade and its matches</source>
        <translation>Sua lâmina e as mais parecidas</translation>
    </message>
    <message>
        <source>Your note, for the reply</source>
        <translation>Sua nota, para a resposta</translation>
    </message>
    <message>
        <source>An &amp;old, lower leaf</source>
        <translation>Folha &amp;velha, de baixo</translation>
    </message>
    <message>
        <source>A &amp;young, upper leaf</source>
        <translation>Folha &amp;nova, de cima</translation>
    </message>
    <message>
        <source>Which part?</source>
        <translation>Qual parte?</translation>
    </message>
    <message>
        <source>The whole blade</source>
        <translation>O limbo inteiro</translation>
    </message>
    <message>
        <source>Its base</source>
        <translation>A base</translation>
    </message>
    <message>
        <source>Its middle</source>
        <translation>O meio</translation>
    </message>
    <message>
        <source>Its tip</source>
        <translation>A ponta</translation>
    </message>
    <message>
        <source>Put on the &amp;sliders</source>
        <translation>Aos &amp;controles</translation>
    </message>
    <message>
        <source>Sets the sliders to the best match.</source>
        <translation>Ajusta os controles à mais parecida.</translation>
    </message>
    <message>
        <source>Put on the &amp;plant</source>
        <translation>À &amp;planta</translation>
    </message>
    <message>
        <source>Gives every blade of the plant this blade&apos;s own pigments.</source>
        <translation>Dá a cada lâmina da planta os pigmentos desta lâmina.</translation>
    </message>
    <message>
        <source>&amp;Export reply…</source>
        <translation>&amp;Exportar resposta…</translation>
    </message>
    <message>
        <source>One picture for a phone. It has no location or other metadata.</source>
        <translation>Uma imagem para o celular. Não leva localização nem outros metadados.</translation>
    </message>
    <message>
        <source>Reply</source>
        <translation>Resposta</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Processando…</translation>
    </message>
    <message>
        <source>Drag along the blade&apos;s midrib, from its base to its tip.</source>
        <translation>Arraste ao longo da nervura central, da base à ponta.</translation>
    </message>
</context>
<context>
    <name>fieldlight::PhotoSession</name>
    <message>
        <source>Nothing stands out there. Outline the leaf by hand.</source>
        <translation>Nada se distingue ali. Contorne a folha à mão.</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 foi salvo.</translation>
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
        <translation>Sua planta</translation>
    </message>
    <message>
        <source>Click a plot on the map or in the table.</source>
        <translation>Clique em uma parcela no mapa ou na tabela.</translation>
    </message>
    <message>
        <source>Plot %1: nitrogen severity %2</source>
        <translation>Parcela %1: severidade de nitrogênio %2</translation>
    </message>
    <message>
        <source>Plot %1: %2</source>
        <translation>Parcela %1: %2</translation>
    </message>
    <message>
        <source>From flight to flight</source>
        <translation>De um voo a outro</translation>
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
        <translation>Tratamento</translation>
    </message>
    <message>
        <source>Severity (90%)</source>
        <translation>Severidade (90%)</translation>
    </message>
    <message>
        <source>Sufficiency</source>
        <translation>Suficiência</translation>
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
        <translation>Exemplo</translation>
    </message>
    <message>
        <source>Files…</source>
        <translation>Arquivos…</translation>
    </message>
    <message>
        <source>Use as zones</source>
        <translation>Usar como zonas</translation>
    </message>
    <message>
        <source>Grows each plot at its severity, in place of the map.</source>
        <translation>Cultiva cada parcela com sua severidade, no lugar do mapa.</translation>
    </message>
    <message>
        <source>Table…</source>
        <translation>Tabela…</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>PDF report…</source>
        <translation>Relatório PDF…</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Drop a drone map and its plots&apos; outlines on the window, or a table of band means.</source>
        <translation>Solte na janela um mapa de drone e os contornos das parcelas, ou uma tabela de médias por banda.</translation>
    </message>
    <message>
        <source>Drop the plots&apos; outlines on the window, or give a trial&apos;s corners under Files.</source>
        <translation>Solte na janela os contornos das parcelas, ou informe os cantos do ensaio em Arquivos.</translation>
    </message>
    <message>
        <source>The greenest</source>
        <translation>As mais verdes</translation>
    </message>
    <message>
        <source>A map needs its plots: a file of their outlines, or a trial&apos;s corners.</source>
        <translation>Um mapa precisa das parcelas: um arquivo de contornos ou os cantos do ensaio.</translation>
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
        <translation>Mostra cada banda do mapa, para que você indique qual é.</translation>
    </message>
    <message>
        <source>It is not sure which band is which. Click Bands to look at them and say.</source>
        <translation>Não é certo qual banda é qual. Clique em Bandas para vê-las e indicar.</translation>
    </message>
</context>
<context>
    <name>fieldlight::Recovery</name>
    <message>
        <source>Unsaved work</source>
        <translation>Trabalho não salvo</translation>
    </message>
    <message>
        <source>Fieldlight stopped with unsaved changes, last made on %1. Recover them?</source>
        <translation>O Fieldlight parou com alterações não salvas, feitas pela última vez em %1. Deseja recuperá-las?</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Recuperar</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>&amp;Mais tarde</translation>
    </message>
</context>
<context>
    <name>fieldlight::RenderDialog</name>
    <message>
        <source>High-quality render</source>
        <translation>Renderização em alta qualidade</translation>
    </message>
    <message>
        <source>The path-traced picture</source>
        <translation>A imagem por traçado de raios</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Salvar…</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>For another size, use Export picture and choose path tracing.</source>
        <translation>Para outro tamanho, use Exportar imagem e escolha traçado de raios.</translation>
    </message>
</context>
<context>
    <name>fieldlight::SampleModel</name>
    <message>
        <source>Sample</source>
        <translation>Amostra</translation>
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
        <translation>Cab estimada
(interv. de 90%)</translation>
    </message>
    <message>
        <source>Fitted Car</source>
        <translation>Car estim.</translation>
    </message>
    <message>
        <source>Fitted leaf
structure (N)</source>
        <translation>Estrutura foliar
estimada (N)</translation>
    </message>
    <message>
        <source>%1
measured</source>
        <translation>%1
medida</translation>
    </message>
    <message>
        <source>Reflected</source>
        <translation>Refletida</translation>
    </message>
    <message>
        <source>Transmitted</source>
        <translation>Transmitida</translation>
    </message>
    <message>
        <source>Error in
R, G, B</source>
        <translation>Erro em
R, G, B</translation>
    </message>
    <message>
        <source>Ratio to the
reference</source>
        <translation>Razão para a
referência</translation>
    </message>
    <message>
        <source>%1
simulated</source>
        <translation>%1
simulada</translation>
    </message>
</context>
<context>
    <name>fieldlight::SceneFiles</name>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Novo</translation>
    </message>
    <message>
        <source>&amp;Open scene…</source>
        <translation>&amp;Abrir cena…</translation>
    </message>
    <message>
        <source>Open scene</source>
        <translation>Abrir cena</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Abrir &amp;recente</translation>
    </message>
    <message>
        <source>Sa&amp;mples</source>
        <translation>Exe&amp;mplos</translation>
    </message>
    <message>
        <source>&amp;Nitrogen strip trial</source>
        <translation>Ensaio de &amp;nitrogênio em faixas</translation>
    </message>
    <message>
        <source>&amp;Symptom gallery</source>
        <translation>Galeria de &amp;sintomas</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Salvar</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Salvar &amp;como…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation>Ctrl+Shift+S</translation>
    </message>
    <message>
        <source>A file has moved</source>
        <translation>Um arquivo foi movido</translation>
    </message>
    <message>
        <source>The scene needs %1, which is not there.</source>
        <translation>A cena precisa de %1, que não foi encontrado.</translation>
    </message>
    <message>
        <source>&amp;Locate…</source>
        <translation>&amp;Localizar…</translation>
    </message>
    <message>
        <source>Locate %1</source>
        <translation>Localizar %1</translation>
    </message>
    <message>
        <source>The same kind (*.%1)</source>
        <translation>Do mesmo tipo (*.%1)</translation>
    </message>
    <message>
        <source>Unsaved changes</source>
        <translation>Alterações não salvas</translation>
    </message>
    <message>
        <source>Save the changes to this scene?</source>
        <translation>Salvar as alterações desta cena?</translation>
    </message>
    <message>
        <source>Save scene</source>
        <translation>Salvar cena</translation>
    </message>
    <message>
        <source>&amp;Wet hollows</source>
        <translation>&amp;Baixadas úmidas</translation>
    </message>
    <message>
        <source>&amp;Open without it</source>
        <translation>&amp;Abrir sem ele</translation>
    </message>
    <message>
        <source>The file has changed</source>
        <translation>O arquivo mudou</translation>
    </message>
    <message>
        <source>Something else has changed %1 since it was opened here. Overwriting it loses those changes, and reloading it loses yours.</source>
        <translation>Outro programa alterou %1 desde que foi aberto aqui. Sobrescrever perde essas alterações, e recarregar perde as suas.</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>&amp;Sobrescrever</translation>
    </message>
    <message>
        <source>&amp;Reload</source>
        <translation>&amp;Recarregar</translation>
    </message>
    <message>
        <source>Side-&amp;dressing through a season</source>
        <translation>A&amp;dubação de cobertura ao longo da safra</translation>
    </message>
</context>
<context>
    <name>fieldlight::ScoutingPanel</name>
    <message>
        <source>Click targets</source>
        <translation>Marcar alvos</translation>
    </message>
    <message>
        <source>Save the survey…</source>
        <translation>Salvar levantamento…</translation>
    </message>
    <message>
        <source>Its pictures, a mosaic, and the severity from which each deficiency can be seen.</source>
        <translation>As imagens, um mosaico e a severidade a partir da qual cada deficiência fica visível.</translation>
    </message>
    <message>
        <source>Pictures: %L1 of %L2</source>
        <translation>Imagens: %L1 de %L2</translation>
    </message>
    <message>
        <source>Minutes: %1 of about %2</source>
        <translation>Minutos: %1 de cerca de %2</translation>
    </message>
    <message>
        <source>Ground resolution: %L1 cm</source>
        <translation>Resolução no solo: %L1 cm</translation>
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
        <translation>Velocidade de reprodução</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausar</translation>
    </message>
    <message>
        <source>Watch from</source>
        <translation>Ponto de vista</translation>
    </message>
    <message>
        <source>Its camera</source>
        <translation>Câmera dele</translation>
    </message>
    <message>
        <source>Behind it</source>
        <translation>Atrás dele</translation>
    </message>
    <message>
        <source>Above the group</source>
        <translation>Acima do grupo</translation>
    </message>
    <message>
        <source>Your own view</source>
        <translation>Sua própria vista</translation>
    </message>
    <message>
        <source>Vehicle</source>
        <translation>Veículo</translation>
    </message>
    <message>
        <source>The one to follow, counted from 1, drones first.</source>
        <translation>O veículo a seguir, contado a partir de 1, drones primeiro.</translation>
    </message>
    <message>
        <source>Clear targets</source>
        <translation>Limpar alvos</translation>
    </message>
    <message>
        <source>While this is down, each click on the field adds a target. With none, the group goes to the middle of the crop.</source>
        <translation>Com este botão ativo, cada clique no talhão adiciona um alvo. Sem nenhum, o grupo vai para o centro da lavoura.</translation>
    </message>
</context>
<context>
    <name>fieldlight::SeasonSlider</name>
    <message>
        <source>Day of the season</source>
        <translation>Dia da safra</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Hoje</translation>
    </message>
</context>
<context>
    <name>fieldlight::SettingsPanel</name>
    <message>
        <source>Own values</source>
        <translation>Valores próprios</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Predefinição</translation>
    </message>
</context>
<context>
    <name>fieldlight::SidePanel</name>
    <message>
        <source>Workspaces</source>
        <translation>Áreas de trabalho</translation>
    </message>
    <message>
        <source>&amp;Go to</source>
        <translation>&amp;Ir para</translation>
    </message>
    <message>
        <source>&amp;Next workspace</source>
        <translation>&amp;Próxima área de trabalho</translation>
    </message>
    <message>
        <source>Between &amp;picture and controls</source>
        <translation>&amp;Entre a imagem e os controles</translation>
    </message>
    <message>
        <source>&amp;Hide the controls</source>
        <translation>&amp;Ocultar os controles</translation>
    </message>
</context>
<context>
    <name>fieldlight::SizeDialog</name>
    <message>
        <source>&amp;Keep the shape</source>
        <translation>&amp;Manter a proporção</translation>
    </message>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
    <message>
        <source>&amp;Width</source>
        <translation>&amp;Largura</translation>
    </message>
    <message>
        <source>&amp;Height</source>
        <translation>&amp;Altura</translation>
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
        <translation>O planeta inteiro. Abra o MDE de um talhão para plantá-lo.</translation>
    </message>
    <message>
        <source>Leaf area index %1</source>
        <translation>Índice de área foliar %1</translation>
    </message>
    <message>
        <source>Leaf %1, %2 long</source>
        <translation>Folha %1, com %2 de comprimento</translation>
    </message>
    <message>
        <source>Plant height %1</source>
        <translation>Altura da planta %1</translation>
    </message>
    <message>
        <source>About %1 plants on %2</source>
        <translation>Cerca de %1 plantas em %2</translation>
    </message>
</context>
<context>
    <name>fieldlight::SwatchPair</name>
    <message>
        <source>Reflected</source>
        <translation>Refletida</translation>
    </message>
    <message>
        <source>Transmitted</source>
        <translation>Transmitida</translation>
    </message>
    <message>
        <source>Red, green and blue in linear sRGB under D65. A value below zero is a colour that screens cannot quite show.</source>
        <translation>Vermelho, verde e azul em sRGB linear sob D65. Um valor abaixo de zero indica uma cor que as telas não mostram com exatidão.</translation>
    </message>
</context>
<context>
    <name>fieldlight::TerrainWatch</name>
    <message>
        <source>Measuring the terrain: %1%</source>
        <translation>Medindo o terreno: %1%</translation>
    </message>
</context>
<context>
    <name>fieldlight::Text</name>
    <message>
        <source>Did you mean %1?</source>
        <translation>Você quis dizer %1?</translation>
    </message>
    <message>
        <source>In pixels. Default 1280x720.</source>
        <translation>Em pixels. Padrão: 1280x720.</translation>
    </message>
    <message>
        <source>A named leaf condition, which other options then change: %1.</source>
        <translation>Uma condição foliar predefinida, que as outras opções depois alteram: %1.</translation>
    </message>
    <message>
        <source>%1 to %2; default %3.</source>
        <translation>De %1 a %2; padrão: %3.</translation>
    </message>
    <message>
        <source>Default %1.</source>
        <translation>Padrão: %1.</translation>
    </message>
    <message>
        <source>There is no option --%1 here.</source>
        <translation>Não existe a opção --%1 aqui.</translation>
    </message>
    <message>
        <source>Name the file to read.</source>
        <translation>Informe o arquivo a ler.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was not expected here.</source>
        <translation>&quot;%1&quot; não era esperado aqui.</translation>
    </message>
    <message>
        <source>Give --plant or --canopy, not both.</source>
        <translation>Informe --plant ou --canopy, não os dois.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number from %2 to %3.</source>
        <translation>&quot;%1&quot; não é um número de %2 a %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a size. Write it like 1280x720, with each side from 1 to %2.</source>
        <translation>&quot;%1&quot; não é um tamanho. Escreva como 1280x720, com cada lado de 1 a %2.</translation>
    </message>
    <message>
        <source>%1 is not a whole number.</source>
        <translation>%1 não é um número inteiro.</translation>
    </message>
    <message>
        <source>Say where to write, with --%1.</source>
        <translation>Informe onde gravar, com --%1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of: %2.</source>
        <translation>&quot;%1&quot; não está entre as opções: %2.</translation>
    </message>
    <message>
        <source>Passes of one %1 frame, in ms:</source>
        <translation>Etapas de um quadro %1, em ms:</translation>
    </message>
    <message>
        <source>The folder could not be made. Choose another place.</source>
        <translation>Não foi possível criar a pasta. Escolha outro local.</translation>
    </message>
    <message>
        <source>--scene NAME [options]</source>
        <translation>--scene NAME [opções]</translation>
    </message>
    <message>
        <source>Times the window&apos;s frames, or with --engine trace one traced picture, at 1280x720.</source>
        <translation>Cronometra os quadros da janela ou, com --engine trace, uma imagem por traçado de raios, em 1280x720.</translation>
    </message>
    <message>
        <source>583 plants on level ground; a whole crop from the same camera; all of the terrain from afar, and then a flight over it; or the steps of 200 vehicles.</source>
        <translation>583 plantas em terreno plano; uma lavoura inteira pela mesma câmera; todo o terreno de longe, e depois um sobrevoo; ou os passos de 200 veículos.</translation>
    </message>
    <message>
        <source>How many of each kind to take the median of. Default 9.</source>
        <translation>Quantos de cada tipo entram na mediana. Padrão: 9.</translation>
    </message>
    <message>
        <source>Saves the timed frames.</source>
        <translation>Salva os quadros cronometrados.</translation>
    </message>
    <message>
        <source>[SCENE] --vary KEY=A,B,C -o OUT [options]</source>
        <translation>[SCENE] --vary KEY=A,B,C -o OUT [opções]</translation>
    </message>
    <message>
        <source>The file to write: .pdf, .png or .jpg.</source>
        <translation>O arquivo a gravar: .pdf, .png ou .jpg.</translation>
    </message>
    <message>
        <source>The result could not be written to standard output. Check where it is sent.</source>
        <translation>Não foi possível gravar o resultado na saída padrão. Verifique para onde ela é enviada.</translation>
    </message>
    <message>
        <source>warning: </source>
        <translation>aviso: </translation>
    </message>
    <message>
        <source>note: </source>
        <translation>nota: </translation>
    </message>
    <message>
        <source>Removes what an earlier run with other settings wrote in the folder.</source>
        <translation>Remove o que uma execução anterior, com outros ajustes, gravou na pasta.</translation>
    </message>
    <message>
        <source>Prints the result as one JSON object.</source>
        <translation>Mostra o resultado como um único objeto JSON.</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Amostra</translation>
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
        <translation>Estrutura foliar (N)</translation>
    </message>
    <message>
        <source>not a leaf&apos;s colour</source>
        <translation>não é cor de folha</translation>
    </message>
    <message>
        <source>The table has no %1. Leave out --from.</source>
        <translation>A tabela não tem %1. Omita --from.</translation>
    </message>
    <message>
        <source>--match needs --scene, to say which scene to change.</source>
        <translation>--match precisa de --scene, para indicar qual cena alterar.</translation>
    </message>
    <message>
        <source>Fitting</source>
        <translation>Estimando</translation>
    </message>
    <message>
        <source>Estimates pigments from measured colours or spectra.</source>
        <translation>Estima os pigmentos a partir de cores ou espectros medidos.</translation>
    </message>
    <message>
        <source>Writes the estimates.</source>
        <translation>Grava as estimativas.</translation>
    </message>
    <message>
        <source>Uses only part of the table: rgb, reflectance, reflectance-rgb, transmittance or transmittance-rgb.</source>
        <translation>Usa só parte da tabela: rgb, reflectance, reflectance-rgb, transmittance ou transmittance-rgb.</translation>
    </message>
    <message>
        <source>Uses the leaf model and calibration of a .fieldlight scene.</source>
        <translation>Usa o modelo foliar e a calibração de uma cena .fieldlight.</translation>
    </message>
    <message>
        <source>Sets that scene&apos;s leaf to this sample&apos;s estimate. The scene is made if need be.</source>
        <translation>Aplica à folha dessa cena a estimativa desta amostra. A cena é criada se necessário.</translation>
    </message>
    <message>
        <source>[SCENE] -o DIR [options]</source>
        <translation>[SCENE] -o DIR [opções]</translation>
    </message>
    <message>
        <source>Draws numbered frames along a camera&apos;s path, for a film. Run it again to resume.</source>
        <translation>Desenha quadros numerados ao longo do trajeto de uma câmera, para um vídeo. Execute de novo para retomar.</translation>
    </message>
    <message>
        <source>The folder to write in.</source>
        <translation>A pasta onde gravar.</translation>
    </message>
    <message>
        <source>Once round the view&apos;s middle; through the scene&apos;s bookmarks; or along the mission, from a vehicle&apos;s camera, from behind it, or from above the group.</source>
        <translation>Uma volta em torno do centro da vista; pelos marcadores da cena; ou ao longo da missão, pela câmera de um veículo, por trás dele ou por cima do grupo.</translation>
    </message>
    <message>
        <source>How many. Default 120.</source>
        <translation>Quantos. Padrão: 120.</translation>
    </message>
    <message>
        <source>The one to follow, counted from 1, drones first.</source>
        <translation>O veículo a seguir, contado a partir de 1, drones primeiro.</translation>
    </message>
    <message>
        <source>The second of the mission at which the frames start.</source>
        <translation>O segundo da missão em que os quadros começam.</translation>
    </message>
    <message>
        <source>The second at which they end. Default its last.</source>
        <translation>O segundo em que terminam. Padrão: o último.</translation>
    </message>
    <message>
        <source>Usage: %1</source>
        <translation>Uso: %1</translation>
    </message>
    <message>
        <source>Commands, each with its own --help:</source>
        <translation>Comandos, cada um com seu próprio --help:</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>Opções:</translation>
    </message>
    <message>
        <source>Of the window, messages and figures. Default the system&apos;s; with --json, English.</source>
        <translation>Da janela, das mensagens e das figuras. Padrão: o do sistema; com --json, inglês.</translation>
    </message>
    <message>
        <source>not stated</source>
        <translation>não consta</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Células</translation>
    </message>
    <message>
        <source>Cell size</source>
        <translation>Tam. da célula</translation>
    </message>
    <message>
        <source>Extent</source>
        <translation>Extensão</translation>
    </message>
    <message>
        <source>Elevation</source>
        <translation>Altitude</translation>
    </message>
    <message>
        <source>%1 to %2 m</source>
        <translation>%1 a %2 m</translation>
    </message>
    <message>
        <source>No data</source>
        <translation>Sem dados</translation>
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
        <translation>longitude %1, latitude %2</translation>
    </message>
    <message>
        <source>Triangles</source>
        <translation>Triângulos</translation>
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
        <translation>Folhas</translation>
    </message>
    <message>
        <source>Leaf area</source>
        <translation>Área foliar</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Amostras</translation>
    </message>
    <message>
        <source>With chlorophyll</source>
        <translation>Com clorofila</translation>
    </message>
    <message>
        <source>The scene needs this file, which is not there.</source>
        <translation>A cena precisa deste arquivo, que não foi encontrado.</translation>
    </message>
    <message>
        <source>A scene. It differs from the default in:</source>
        <translation>Uma cena. Difere do padrão em:</translation>
    </message>
    <message>
        <source>FILE [options]</source>
        <translation>FILE [opções]</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a scene.</source>
        <translation>&quot;%1&quot; não é uma cena.</translation>
    </message>
    <message>
        <source>Leaf rank</source>
        <translation>Nº da folha</translation>
    </message>
    <message>
        <source>Linear sRGB under D65:</source>
        <translation>sRGB linear sob D65:</translation>
    </message>
    <message>
        <source>Reflectance</source>
        <translation>Reflectância</translation>
    </message>
    <message>
        <source>Transmittance</source>
        <translation>Transmitância</translation>
    </message>
    <message>
        <source>[SCENE] [options]</source>
        <translation>[SCENE] [opções]</translation>
    </message>
    <message>
        <source>Gives one leaf&apos;s reflectance and transmittance, or its pigment map.</source>
        <translation>Fornece a reflectância e a transmitância de uma folha, ou seu mapa de pigmentos.</translation>
    </message>
    <message>
        <source>Writes Cab, Car, brown pigment and anthocyanins over the blade, as four float bands.</source>
        <translation>Grava Cab, Car, pigmento marrom e antocianinas ao longo do limbo, como quatro bandas de ponto flutuante.</translation>
    </message>
    <message>
        <source>There is no command or file called &quot;%1&quot;.</source>
        <translation>Não existe comando nem arquivo chamado &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>There is no display to open the window on. Run Fieldlight from a desktop, or make pictures with &quot;fieldlight render&quot;.</source>
        <translation>Não há tela onde abrir a janela. Execute o Fieldlight em um ambiente gráfico, ou gere imagens com &quot;fieldlight render&quot;.</translation>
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
        <translation>Grava um MDE sintético de qualquer tamanho, para experimentar terrenos grandes.</translation>
    </message>
    <message>
        <source>The GeoTIFF to write.</source>
        <translation>O GeoTIFF a gravar.</translation>
    </message>
    <message>
        <source>Along each side, each 10 m wide. Default 4097.</source>
        <translation>Em cada lado, cada uma com 10 m de largura. Padrão: 4097.</translation>
    </message>
    <message>
        <source>Leaves the overviews out.</source>
        <translation>Omite as pirâmides.</translation>
    </message>
    <message>
        <source>Largest error</source>
        <translation>Erro máximo</translation>
    </message>
    <message>
        <source>%1 m, of %2 m allowed</source>
        <translation>%1 m, de %2 m permitidos</translation>
    </message>
    <message>
        <source>DEM [--max-error M] -o OUT [options]</source>
        <translation>DEM [--max-error M] -o OUT [opções]</translation>
    </message>
    <message>
        <source>Writes a DEM as one triangulated surface, within a vertical error.</source>
        <translation>Grava um MDE como uma única superfície triangulada, dentro de um erro vertical.</translation>
    </message>
    <message>
        <source>The file to write: .ply, .obj or .glb.</source>
        <translation>O arquivo a gravar: .ply, .obj ou .glb.</translation>
    </message>
    <message>
        <source>In metres, at every cell. Default a tenth of a cell&apos;s width.</source>
        <translation>Em metros, em cada célula. Padrão: um décimo da largura da célula.</translation>
    </message>
    <message>
        <source>Keeps the DEM&apos;s own x and y, in place of metres from its centre.</source>
        <translation>Mantém o x e o y do próprio MDE, em vez de metros a partir do centro.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an outline. Give the x,y of each corner in pixels, as in 10,10,90,10,90,50,10,50.</source>
        <translation>&quot;%1&quot; não é um contorno. Informe o x,y de cada vértice em pixels, como em 10,10,90,10,90,50,10,50.</translation>
    </message>
    <message>
        <source>Outlines a leaf, in pixels of the upright picture; two points make a rectangle. Repeatable.</source>
        <translation>Contorna uma folha, em pixels da imagem na orientação correta; dois pontos formam um retângulo. Pode ser repetida.</translation>
    </message>
    <message>
        <source>The four corner patches of a 24-patch ColorChecker, in order round it.</source>
        <translation>Os quatro quadrados dos cantos de um ColorChecker de 24 cores, em ordem ao redor dele.</translation>
    </message>
    <message>
        <source>Outlines a grey card.</source>
        <translation>Contorna um cartão cinza.</translation>
    </message>
    <message>
        <source>Of the card. Default 0.18.</source>
        <translation>Do cartão. Padrão: 0.18.</translation>
    </message>
    <message>
        <source>The leaves lie on a light box, so the colours are transmittance. Mark the bare box as a grey card of reflectance 1.</source>
        <translation>As folhas estão sobre uma mesa de luz, logo as cores são de transmitância. Marque a mesa descoberta como um cartão cinza de reflectância 1.</translation>
    </message>
    <message>
        <source>[SCENE] [--plot M] -o OUT.glb [options]</source>
        <translation>[SCENE] [--plot M] -o OUT.glb [opções]</translation>
    </message>
    <message>
        <source>Writes one plant, or a plot of them, as GLB with the leaf colours baked in.</source>
        <translation>Grava uma planta, ou uma parcela, como GLB com as cores das folhas incorporadas.</translation>
    </message>
    <message>
        <source>The GLB file to write.</source>
        <translation>O arquivo GLB a gravar.</translation>
    </message>
    <message>
        <source>The side of a square plot about what the camera looks at, in metres.</source>
        <translation>O lado, em metros, de uma parcela quadrada em torno do ponto para onde a câmera olha.</translation>
    </message>
    <message>
        <source>There is no display, and Xvfb, which would stand in for one, is not installed. Install the package xvfb.</source>
        <translation>Não há tela, e o Xvfb, que a substituiria, não está instalado. Instale o pacote xvfb.</translation>
    </message>
    <message>
        <source>There is no display, and Xvfb did not start. Run Xvfb by hand to see why.</source>
        <translation>Não há tela, e o Xvfb não iniciou. Execute o Xvfb manualmente para ver o motivo.</translation>
    </message>
    <message>
        <source>Only the path tracer makes the layer &quot;%1&quot;. Use --engine trace.</source>
        <translation>Só o traçado de raios gera a camada &quot;%1&quot;. Use --engine trace.</translation>
    </message>
    <message>
        <source>Drawing</source>
        <translation>Desenhando</translation>
    </message>
    <message>
        <source>It goes with --layer bands. NDVI and NDRE always use the drone&apos;s bands.</source>
        <translation>Usa-se com --layer bands. NDVI e NDRE sempre usam as bandas do drone.</translation>
    </message>
    <message>
        <source>[SCENE] [FILE...] -o OUT [options]</source>
        <translation>[SCENE] [FILE...] -o OUT [opções]</translation>
    </message>
    <message>
        <source>Draws one picture. It needs no display.</source>
        <translation>Desenha uma imagem. Não precisa de tela.</translation>
    </message>
    <message>
        <source>The file to write: .png or .jpg; .tif for a layer of numbers, or for the overhead view as a GeoTIFF.</source>
        <translation>O arquivo a gravar: .png ou .jpg; .tif para uma camada numérica, ou para a vista de cima como GeoTIFF.</translation>
    </message>
    <message>
        <source>What to write: %1. All but the first two are numbers.</source>
        <translation>O que gravar: %1. Exceto as duas primeiras, todas são numéricas.</translation>
    </message>
    <message>
        <source>The wavelengths of the bands layer, from 400 to 850; or drone (475, 560, 668, 717, 840; the default); or all.</source>
        <translation>Os comprimentos de onda da camada bands, de 400 a 850; ou drone (475, 560, 668, 717, 840; o padrão); ou all.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not ZONE=TREATMENT. The treatments are: %2.</source>
        <translation>&quot;%1&quot; não é ZONE=TREATMENT. Os tratamentos são: %2.</translation>
    </message>
    <message>
        <source>Write KEY=SOURCE, for at most %1 keys.</source>
        <translation>Escreva KEY=SOURCE, para no máximo %1 chaves.</translation>
    </message>
    <message>
        <source>Adds a treatment that differs from the control in these leaf or deficiency values. Repeatable.</source>
        <translation>Adiciona um tratamento que difere da testemunha nestes valores de folha ou de deficiência. Pode ser repetida.</translation>
    </message>
    <message>
        <source>A place for the group to go to, as longitude and latitude; or, ending in m, as metres east and north of the terrain&apos;s centre. Give several in order.</source>
        <translation>Um local para onde o grupo deve ir, em longitude e latitude; ou, terminando em m, em metros a leste e a norte do centro do terreno. Informe vários em ordem.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no place on this terrain. Write it like -93.75,41.92 or like 40,-25m.</source>
        <translation>&quot;%1&quot; não é um local deste terreno. Escreva como -93.75,41.92 ou como 40,-25m.</translation>
    </message>
    <message>
        <source>The scene needs this file, which is not there. Open the scene in the window to locate it, or name it with its option, such as --dem.</source>
        <translation>A cena precisa deste arquivo, que não foi encontrado. Abra a cena na janela para localizá-lo, ou informe-o com a opção correspondente, como --dem.</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Imagens</translation>
    </message>
    <message>
        <source>Ground resolution</source>
        <translation>Resolução no solo</translation>
    </message>
    <message>
        <source>%1 cm</source>
        <translation>%1 cm</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Duração</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>Crop covered</source>
        <translation>Lavoura coberta</translation>
    </message>
    <message>
        <source>The severity from which the mean colour differs from the control&apos;s by ΔE00 %1:</source>
        <translation>A severidade a partir da qual a cor média difere da cor da testemunha em ΔE00 %1:</translation>
    </message>
    <message>
        <source>never</source>
        <translation>nunca</translation>
    </message>
    <message>
        <source>Flies and drives a scouting mission, and writes its pictures, a mosaic, and what can be seen.</source>
        <translation>Executa uma missão de vistoria, por ar e por terra, e grava as imagens, um mosaico e o que fica visível.</translation>
    </message>
    <message>
        <source>Only says how many pictures there would be, how fine, and how long it would take.</source>
        <translation>Apenas informa quantas imagens haveria, com que resolução e quanto tempo levaria.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a shard. Write it like 2/3, counting from 1.</source>
        <translation>&quot;%1&quot; não é uma parte. Escreva como 2/3, contando a partir de 1.</translation>
    </message>
    <message>
        <source>Shards would remove each other&apos;s files. Empty the folder before you start them.</source>
        <translation>As partes removeriam os arquivos umas das outras. Esvazie a pasta antes de iniciá-las.</translation>
    </message>
    <message>
        <source>Of %1 pictures, %2 were drawn and %3 were already there.</source>
        <translation>De %1 imagens, %2 foram desenhadas e %3 já existiam.</translation>
    </message>
    <message>
        <source>[SCENE] --vary KEY=A,B,C -o DIR [options]</source>
        <translation>[SCENE] --vary KEY=A,B,C -o DIR [opções]</translation>
    </message>
    <message>
        <source>Draws many pictures with exact labels. Run it again to resume.</source>
        <translation>Desenha muitas imagens com rótulos exatos. Execute de novo para retomar.</translation>
    </message>
    <message>
        <source>A scene option without its dashes, or preset, or treatment. Its values are A,B,C, or LOW..HIGH/COUNT, or with --random LOW..HIGH. Give as many as you like.</source>
        <translation>Uma opção de cena sem os hifens, ou preset, ou treatment. Seus valores são A,B,C, ou LOW..HIGH/COUNT, ou, com --random, LOW..HIGH. Informe quantas quiser.</translation>
    </message>
    <message>
        <source>Draws this many pictures by lot, from --seed, in place of the whole grid.</source>
        <translation>Sorteia esta quantidade de imagens, a partir de --seed, em vez da grade inteira.</translation>
    </message>
    <message>
        <source>Takes the pictures with that vehicle&apos;s camera, in the middle of the crop.</source>
        <translation>Captura as imagens com a câmera desse veículo, no centro da lavoura.</translation>
    </message>
    <message>
        <source>No anti-aliasing: each pixel shows only the surface that its labels name.</source>
        <translation>Sem suavização de bordas: cada pixel mostra só a superfície indicada por seus rótulos.</translation>
    </message>
    <message>
        <source>Does only part I of N, counted from 1. All parts write in one folder.</source>
        <translation>Faz só a parte I de N, contada a partir de 1. Todas as partes gravam na mesma pasta.</translation>
    </message>
    <message>
        <source>What the RGB colours are. Without it, 0–255 and hex are sRGB, and 0–1 is linear.</source>
        <translation>O que são as cores RGB. Sem esta opção, 0–255 e hexadecimal são sRGB, e 0–1 é linear.</translation>
    </message>
    <message>
        <source>Reads a column as if it had another header, as in N=structure, &quot;CHL=cab mg/m2&quot; or 3=ignore. Repeatable.</source>
        <translation>Lê uma coluna como se tivesse outro cabeçalho, como em N=structure, &quot;CHL=cab mg/m2&quot; ou 3=ignore. Pode ser repetida.</translation>
    </message>
    <message>
        <source>The sheet of a workbook. Default: the first with leaf colours.</source>
        <translation>A planilha de uma pasta de trabalho. Padrão: a primeira com cores de folhas.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not understood. Write HEADER=AS, where AS is like one of: %2.</source>
        <translation>&quot;%1&quot; não foi entendido. Escreva HEADER=AS, em que AS é como um destes: %2.</translation>
    </message>
    <message>
        <source>standard input</source>
        <translation>entrada padrão</translation>
    </message>
    <message>
        <source>-o FOLDER</source>
        <translation>-o FOLDER</translation>
    </message>
    <message>
        <source>Writes the four leaf textures, to edit and load again with --textures.</source>
        <translation>Grava as quatro texturas foliares, para editar e carregar de novo com --textures.</translation>
    </message>
    <message>
        <source>Where to write them. Textures that are there are never replaced.</source>
        <translation>Onde gravá-las. Texturas já existentes nunca são substituídas.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not ZOOM:VALUE, with a value from %2 to %3.</source>
        <translation>&quot;%1&quot; não é ZOOM:VALUE, com um valor de %2 a %3.</translation>
    </message>
    <message>
        <source>Give each error with its zoom, as in 16:0.5.</source>
        <translation>Informe cada erro com seu zoom, como em 16:0.5.</translation>
    </message>
    <message>
        <source>%1 tiles were already there, and are kept. Their errors were not measured again.</source>
        <translation>%1 tiles já existiam e foram mantidos. Seus erros não foram medidos de novo.</translation>
    </message>
    <message>
        <source>Tiles</source>
        <translation>Tiles</translation>
    </message>
    <message>
        <source>%1, at zooms 0 to %2</source>
        <translation>%1, nos zooms de 0 a %2</translation>
    </message>
    <message>
        <source>Geoid shift</source>
        <translation>Ondulação geoidal</translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>DEM -o DIR [options]</source>
        <translation>DEM -o DIR [opções]</translation>
    </message>
    <message>
        <source>Writes a DEM as quantized-mesh tiles for Cesium. Run it again to resume.</source>
        <translation>Grava um MDE como tiles quantized-mesh para o Cesium. Execute de novo para retomar.</translation>
    </message>
    <message>
        <source>How tiles are simplified: %1. Default the first.</source>
        <translation>Como os tiles são simplificados: %1. Padrão: o primeiro.</translation>
    </message>
    <message>
        <source>In metres, at the deepest zoom; it doubles with each zoom above. Default a tenth of a cell&apos;s width.</source>
        <translation>Em metros, no zoom máximo; dobra a cada zoom acima. Padrão: um décimo da largura da célula.</translation>
    </message>
    <message>
        <source>The errors at these zooms, in place of that.</source>
        <translation>Os erros nestes zooms, em vez daquele.</translation>
    </message>
    <message>
        <source>Leaves what the other methods make as it is, even beyond the error.</source>
        <translation>Deixa como está o resultado dos outros métodos, mesmo além do erro.</translation>
    </message>
    <message>
        <source>The deepest zoom. Default the first that resolves the cells.</source>
        <translation>O zoom máximo. Padrão: o primeiro que distingue as células.</translation>
    </message>
    <message>
        <source>The DEM&apos;s coordinate system, as in EPSG:32615, if the file has none or a wrong one.</source>
        <translation>O sistema de coordenadas do MDE, como em EPSG:32615, se o arquivo não tiver um ou tiver um errado.</translation>
    </message>
    <message>
        <source>Where the middle of a DEM with no coordinates lies.</source>
        <translation>Onde fica o centro de um MDE sem coordenadas.</translation>
    </message>
    <message>
        <source>What is added to the heights to measure them from the ellipsoid. Default egm96, unless the file says that they already are.</source>
        <translation>O que se soma às altitudes para medi-las a partir do elipsoide. Padrão: egm96, a menos que o arquivo diga que já são elipsoidais.</translation>
    </message>
    <message>
        <source>Default one for each core. The files are the same for any number.</source>
        <translation>Padrão: um por núcleo. Os arquivos são iguais para qualquer número.</translation>
    </message>
    <message>
        <source>%1 (n = %2)</source>
        <translation>%1 (n = %2)</translation>
    </message>
    <message>
        <source>ΔE00: mean median   95%   bias in R, G, B</source>
        <translation>ΔE00: média mediana 95%   viés em R, G, B</translation>
    </message>
    <message>
        <source>--save-scene saves a calibration, so it needs --calibrate.</source>
        <translation>--save-scene salva uma calibração, por isso precisa de --calibrate.</translation>
    </message>
    <message>
        <source>Compares the leaf models with measured leaves.</source>
        <translation>Compara os modelos foliares com folhas medidas.</translation>
    </message>
    <message>
        <source>Fits a correction to these leaves, and reports its cross-validated error.</source>
        <translation>Ajusta uma correção a estas folhas e informa seu erro por validação cruzada.</translation>
    </message>
    <message>
        <source>Puts the calibration in a .fieldlight scene, which is made if need be.</source>
        <translation>Coloca a calibração em uma cena .fieldlight, que é criada se necessário.</translation>
    </message>
    <message>
        <source>Writes a report.</source>
        <translation>Grava um relatório.</translation>
    </message>
    <message>
        <source>Writes each sample&apos;s colours and errors.</source>
        <translation>Grava as cores e os erros de cada amostra.</translation>
    </message>
    <message>
        <source>[FILE...] [options]</source>
        <translation>[FILE...] [opções]</translation>
    </message>
    <message>
        <source>Shows what a maize field looks like for a given leaf chemistry. FILE is a scene, an exported picture,
a DEM, a plant mesh, a boundary or zones; with none, the window opens on a synthetic sample field.</source>
        <translation>Mostra a aparência de um talhão de milho para uma dada química foliar. FILE é uma cena, uma imagem exportada,
um MDE, uma malha de planta, um limite ou zonas; sem nenhum, a janela abre um talhão de exemplo sintético.</translation>
    </message>
    <message>
        <source>There is not enough memory. Close other programs, or use a smaller file or picture.</source>
        <translation>Não há memória suficiente. Feche outros programas, ou use um arquivo ou uma imagem menor.</translation>
    </message>
    <message>
        <source>There is no such file. Check the name and the folder.</source>
        <translation>Este arquivo não existe. Verifique o nome e a pasta.</translation>
    </message>
    <message>
        <source>This is a folder or a device, not a file. Choose a file.</source>
        <translation>Isto é uma pasta ou um dispositivo, não um arquivo. Escolha um arquivo.</translation>
    </message>
    <message>
        <source>You may not read this file. Check its permissions.</source>
        <translation>Você não tem permissão para ler este arquivo. Verifique as permissões.</translation>
    </message>
    <message>
        <source>The file is empty. Copy or download it again.</source>
        <translation>O arquivo está vazio. Copie-o ou baixe-o de novo.</translation>
    </message>
    <message>
        <source>It could not be read (%1). Copy it to this computer, and try again.</source>
        <translation>Não foi possível ler (%1). Copie-o para este computador e tente de novo.</translation>
    </message>
    <message>
        <source>This is a folder. Give the name of a file to write.</source>
        <translation>Isto é uma pasta. Informe o nome de um arquivo a gravar.</translation>
    </message>
    <message>
        <source>Its folder does not exist. Create it, or choose another.</source>
        <translation>A pasta dele não existe. Crie-a ou escolha outra.</translation>
    </message>
    <message>
        <source>You may not write in its folder. Choose another.</source>
        <translation>Você não tem permissão para gravar na pasta dele. Escolha outra.</translation>
    </message>
    <message>
        <source>It could not be written (%1). Free some space, or choose another place.</source>
        <translation>Não foi possível gravar (%1). Libere espaço ou escolha outro local.</translation>
    </message>
    <message>
        <source>Pictures are written as PNG or JPEG. End the name in .png or .jpg.</source>
        <translation>As imagens são gravadas como PNG ou JPEG. Termine o nome com .png ou .jpg.</translation>
    </message>
    <message>
        <source>The picture could not be encoded. Try PNG, or a smaller size.</source>
        <translation>Não foi possível codificar a imagem. Tente PNG ou um tamanho menor.</translation>
    </message>
    <message>
        <source>It could not be encoded (%1). Try a smaller size.</source>
        <translation>Não foi possível codificar (%1). Tente um tamanho menor.</translation>
    </message>
    <message>
        <source>It refers to &quot;%1&quot;, and Fieldlight reads only plain files on this computer.</source>
        <translation>Ele faz referência a &quot;%1&quot;, e o Fieldlight só lê arquivos comuns deste computador.</translation>
    </message>
    <message>
        <source>This is a file. Give the name of a folder to write in.</source>
        <translation>Isto é um arquivo. Informe o nome de uma pasta onde gravar.</translation>
    </message>
    <message>
        <source>You may not write in this folder. Choose another.</source>
        <translation>Você não tem permissão para gravar nesta pasta. Escolha outra.</translation>
    </message>
    <message>
        <source>It holds &quot;%1&quot;, which Fieldlight did not write. Choose another folder.</source>
        <translation>Ela contém &quot;%1&quot;, que não foi gravado pelo Fieldlight. Escolha outra pasta.</translation>
    </message>
    <message>
        <source>It holds the files of a job with other inputs or settings. Choose another folder, or have them replaced (--replace).</source>
        <translation>Ela contém os arquivos de uma tarefa com outras entradas ou ajustes. Escolha outra pasta ou mande substituí-los (--replace).</translation>
    </message>
    <message>
        <source>It could not be removed. Choose another folder.</source>
        <translation>Não foi possível remover. Escolha outra pasta.</translation>
    </message>
    <message>
        <source>This is not a whole scene file (%1). Correct it in a text editor, or use another copy.</source>
        <translation>Isto não é um arquivo de cena completo (%1). Corrija-o em um editor de texto ou use outra cópia.</translation>
    </message>
    <message>
        <source>it is a list</source>
        <translation>é uma lista</translation>
    </message>
    <message>
        <source>This should be %1. Correct it in a text editor.</source>
        <translation>Isto deveria ser %1. Corrija em um editor de texto.</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>um objeto</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>uma lista</translation>
    </message>
    <message>
        <source>a list of at most %1</source>
        <translation>uma lista de no máximo %1</translation>
    </message>
    <message>
        <source>text</source>
        <translation>texto</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true ou false</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>um número</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>de %1 a %2</translation>
    </message>
    <message>
        <source>a list of %1 numbers</source>
        <translation>uma lista de %1 números</translation>
    </message>
    <message>
        <source>one of: %1</source>
        <translation>um destes: %1</translation>
    </message>
    <message>
        <source>It holds more than %1 MiB, the limit for such a file. Save only the part that you need.</source>
        <translation>Contém mais de %1 MiB, o máximo para esse tipo de arquivo. Salve só a parte de que precisa.</translation>
    </message>
    <message>
        <source>It has more than %1 cells, the limit. Clip it to your area, or use coarser cells.</source>
        <translation>Tem mais de %1 células, o máximo. Recorte-o para a sua área ou use células maiores.</translation>
    </message>
    <message>
        <source>It has more than %1 cells along a side, the limit. Clip it to your area, or use coarser cells.</source>
        <translation>Tem mais de %1 células em um lado, o máximo. Recorte-o para a sua área ou use células maiores.</translation>
    </message>
    <message>
        <source>It is stored in blocks of more than %1 MiB, the limit. Save it again as a tiled GeoTIFF.</source>
        <translation>Está armazenado em blocos de mais de %1 MiB, o máximo. Salve-o de novo como GeoTIFF em tiles.</translation>
    </message>
    <message>
        <source>It has more than %1 pixels, the limit. Make it smaller.</source>
        <translation>Tem mais de %1 pixels, o máximo. Reduza o tamanho.</translation>
    </message>
    <message>
        <source>It has more than %1 triangles, the limit. Simplify it first, in MeshLab or Blender for example.</source>
        <translation>Tem mais de %1 triângulos, o máximo. Simplifique a malha antes, por exemplo no MeshLab ou no Blender.</translation>
    </message>
    <message>
        <source>It has more than %1 rows, the limit. Split it.</source>
        <translation>Tem mais de %1 linhas, o máximo. Divida o arquivo.</translation>
    </message>
    <message>
        <source>It has more than %1 columns, the limit. Remove those that you do not need.</source>
        <translation>Tem mais de %1 colunas, o máximo. Remova as desnecessárias.</translation>
    </message>
    <message>
        <source>It has more than %1 cells, the limit. Split it.</source>
        <translation>Tem mais de %1 células, o máximo. Divida o arquivo.</translation>
    </message>
    <message>
        <source>It has more than %1 polygons, the limit. Merge them, or use a raster.</source>
        <translation>Tem mais de %1 polígonos, o máximo. Mescle-os ou use um raster.</translation>
    </message>
    <message>
        <source>It has more than %1 vertices, the limit. Simplify its outlines.</source>
        <translation>Tem mais de %1 vértices, o máximo. Simplifique os contornos.</translation>
    </message>
    <message>
        <source>Its parts nest more than %1 deep, the limit. It is probably damaged: use another copy.</source>
        <translation>Suas partes se aninham em mais de %1 níveis, o máximo. Provavelmente está danificado: use outra cópia.</translation>
    </message>
    <message>
        <source>This is written as a PDF. End the name in .pdf.</source>
        <translation>Isto é gravado como PDF. Termine o nome com .pdf.</translation>
    </message>
    <message>
        <source>These numbers are written as a float TIFF. End the name in .tif.</source>
        <translation>Estes números são gravados como TIFF de ponto flutuante. Termine o nome com .tif.</translation>
    </message>
    <message>
        <source>Say which column to use, as FILE#COLUMN.</source>
        <translation>Informe qual coluna usar, como FILE#COLUMN.</translation>
    </message>
    <message>
        <source>There are no numbers under &quot;%1&quot;.</source>
        <translation>Não há números em &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>No attribute holds numbers.</source>
        <translation>Nenhum atributo contém números.</translation>
    </message>
    <message>
        <source>Choose one of: %1.</source>
        <translation>Escolha entre: %1.</translation>
    </message>
    <message>
        <source>The points could not be interpolated (%1). Check their positions.</source>
        <translation>Não foi possível interpolar os pontos (%1). Verifique as posições.</translation>
    </message>
    <message>
        <source>The zones</source>
        <translation>As zonas</translation>
    </message>
    <message>
        <source>It has no values where the crop grows. Check that it is of this field.</source>
        <translation>Não há valores onde a lavoura cresce. Verifique se o arquivo é deste talhão.</translation>
    </message>
    <message>
        <source>Slope (°)</source>
        <translation>Declividade (°)</translation>
    </message>
    <message>
        <source>Elevation (m)</source>
        <translation>Altitude (m)</translation>
    </message>
    <message>
        <source>The row has no usable position in decimal degrees or metres, and is left out.</source>
        <translation>A linha não tem posição utilizável em graus decimais ou metros, e foi ignorada.</translation>
    </message>
    <message>
        <source>There are no points in it. Give it columns called longitude and latitude, in decimal degrees, or x and y.</source>
        <translation>Não há pontos no arquivo. Inclua colunas chamadas longitude e latitude, em graus decimais, ou x e y.</translation>
    </message>
    <message>
        <source>%1 of the trial&apos;s plots lie outside the crop. Use fewer replicates or smaller plots.</source>
        <translation>%1 das parcelas do ensaio ficam fora da lavoura. Use menos repetições ou parcelas menores.</translation>
    </message>
    <message>
        <source>A trial needs at least two treatments. Add another.</source>
        <translation>Um ensaio precisa de pelo menos dois tratamentos. Adicione outro.</translation>
    </message>
    <message>
        <source>There are no points in it. Choose another file.</source>
        <translation>Não há pontos no arquivo. Escolha outro.</translation>
    </message>
    <message>
        <source>There are no polygons in it. Save the outlines as polygons, not as points or open lines.</source>
        <translation>Não há polígonos no arquivo. Salve os contornos como polígonos, não como pontos ou linhas abertas.</translation>
    </message>
    <message>
        <source>Its coordinates are no place on Earth. Check its coordinate system, and that longitude comes before latitude.</source>
        <translation>As coordenadas não correspondem a nenhum lugar da Terra. Verifique o sistema de coordenadas e se a longitude vem antes da latitude.</translation>
    </message>
    <message>
        <source>Its shapes are spread over more than 60 km, which is no one field. Save the field on its own.</source>
        <translation>As feições se espalham por mais de 60 km, o que não é um único talhão. Salve o talhão separadamente.</translation>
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
        <translation>Altitudes × %1</translation>
    </message>
    <message>
        <source>Slope, °</source>
        <translation>Declividade, °</translation>
    </message>
    <message>
        <source>Elevation, m</source>
        <translation>Altitude, m</translation>
    </message>
    <message>
        <source>Figures are written as PDF, PNG or JPEG. End the name in .pdf, .png or .jpg.</source>
        <translation>As figuras são gravadas como PDF, PNG ou JPEG. Termine o nome com .pdf, .png ou .jpg.</translation>
    </message>
    <message>
        <source>%1 panels do not fit side by side in %2 mm. Make the figure wider (--width), or vary fewer values.</source>
        <translation>%1 painéis não cabem lado a lado em %2 mm. Aumente a largura da figura (--width) ou varie menos valores.</translation>
    </message>
    <message>
        <source>The figure would be more than %1 pixels long. Lower its resolution (--dpi) or its width.</source>
        <translation>A figura teria mais de %1 pixels de comprimento. Reduza a resolução (--dpi) ou a largura.</translation>
    </message>
    <message>
        <source>Simulated with Fieldlight.</source>
        <translation>Simulado com o Fieldlight.</translation>
    </message>
    <message>
        <source>Colours are calibrated on measured leaves.</source>
        <translation>As cores são calibradas com folhas medidas.</translation>
    </message>
    <message>
        <source>Path-traced.</source>
        <translation>Por traçado de raios.</translation>
    </message>
    <message>
        <source>All panels have one exposure.</source>
        <translation>Todos os painéis têm a mesma exposição.</translation>
    </message>
    <message>
        <source>Deficiency severity is an illustrative scale from 0 to 1.</source>
        <translation>A severidade da deficiência é uma escala ilustrativa de 0 a 1.</translation>
    </message>
    <message>
        <source>built-in</source>
        <translation>padrão</translation>
    </message>
    <message>
        <source>A figure varies one thing, or two different ones.</source>
        <translation>Uma figura varia um fator, ou dois diferentes.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be varied. Write a scene option and its values, like nitrogen=0,0.4,0.8.</source>
        <translation>Não é possível variar &quot;%1&quot;. Escreva uma opção de cena e seus valores, como nitrogen=0,0.4,0.8.</translation>
    </message>
    <message>
        <source>A figure has at most %1 panels. Vary fewer values.</source>
        <translation>Uma figura tem no máximo %1 painéis. Varie menos valores.</translation>
    </message>
    <message>
        <source> (leaf %1)</source>
        <translation> (folha %1)</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 vs. %2</translation>
    </message>
    <message>
        <source>The texture &quot;%1&quot; could not be read, so any outline that it cuts is left out. Keep it beside the mesh, as PNG.</source>
        <translation>Não foi possível ler a textura &quot;%1&quot;, por isso os contornos que ela recorta foram ignorados. Mantenha-a junto da malha, como PNG.</translation>
    </message>
    <message>
        <source>Use a whole OBJ, PLY, STL, glTF, GLB, FBX or DAE file.</source>
        <translation>Use um arquivo OBJ, PLY, STL, glTF, GLB, FBX ou DAE completo.</translation>
    </message>
    <message>
        <source>This is not a 3D mesh.</source>
        <translation>Isto não é uma malha 3D.</translation>
    </message>
    <message>
        <source>The mesh is damaged or cut short (%1).</source>
        <translation>A malha está danificada ou incompleta (%1).</translation>
    </message>
    <message>
        <source>The file has no visible surface. Export the plant again, as a triangle mesh.</source>
        <translation>O arquivo não tem superfície visível. Exporte a planta de novo, como malha de triângulos.</translation>
    </message>
    <message>
        <source>A flat floor under the plants is left out.</source>
        <translation>Um piso plano sob as plantas foi ignorado.</translation>
    </message>
    <message>
        <source>Up is taken to be %1 (--plant-up).</source>
        <translation>Adotou-se %1 como eixo vertical (--plant-up).</translation>
    </message>
    <message>
        <source>One unit is taken to be %1 m (--plant-unit).</source>
        <translation>Adotou-se %1 m como uma unidade (--plant-unit).</translation>
    </message>
    <message>
        <source>The mesh seems to hold %1 plants, and all are sown at every station. To place it once, open it as a canopy (--canopy).</source>
        <translation>A malha parece conter %1 plantas, e todas são semeadas em cada cova. Para colocá-la uma só vez, abra-a como dossel (--canopy).</translation>
    </message>
    <message>
        <source>The base is taken to be at %1,%2,%3 (--plant-base).</source>
        <translation>Adotou-se %1,%2,%3 como base (--plant-base).</translation>
    </message>
    <message>
        <source>Reading the mesh</source>
        <translation>Lendo a malha</translation>
    </message>
    <message>
        <source>Finding stems and blades</source>
        <translation>Identificando colmos e limbos</translation>
    </message>
    <message>
        <source>The triangles are too small beside the distances between them. Export the plant on its own.</source>
        <translation>Os triângulos são pequenos demais diante das distâncias entre eles. Exporte a planta sozinha.</translation>
    </message>
    <message>
        <source>The mesh would be %1 m tall and %2 m wide, which no maize is. Set its unit (--plant-unit) or its up axis (--plant-up).</source>
        <translation>A malha teria %1 m de altura e %2 m de largura, o que nenhum milho tem. Defina a unidade (--plant-unit) ou o eixo vertical (--plant-up).</translation>
    </message>
    <message>
        <source>In %1% of the leaf area, blades cannot be told apart. There, symptoms follow height and not the blade. A mesh whose leaves do not touch will work fully.</source>
        <translation>Em %1% da área foliar, não é possível distinguir os limbos. Ali, os sintomas seguem a altura, e não o limbo. Uma malha cujas folhas não se tocam funciona por completo.</translation>
    </message>
    <message>
        <source>Simplifying the plant</source>
        <translation>Simplificando a planta</translation>
    </message>
    <message>
        <source>The mesh is cut short: it holds less than its header says. Copy or download it again.</source>
        <translation>A malha está incompleta: contém menos do que o cabeçalho indica. Copie-a ou baixe-a de novo.</translation>
    </message>
    <message>
        <source>This is not a folder with structure.png, pigment.png, gloss.png or thickness.png in it. Export the leaf textures to get a set to edit.</source>
        <translation>Isto não é uma pasta com structure.png, pigment.png, gloss.png ou thickness.png. Exporte as texturas foliares para obter um conjunto a editar.</translation>
    </message>
    <message>
        <source>This texture is there already, and may hold your edits. Choose an empty folder.</source>
        <translation>Esta textura já existe e pode conter suas edições. Escolha uma pasta vazia.</translation>
    </message>
    <message>
        <source>Nitrogen</source>
        <translation>Nitrogênio</translation>
    </message>
    <message>
        <source>Oldest leaves first: a yellow V from the tip down the midrib, whose centre dies. The margins stay green longest. The plant is pale, with a thin stalk.</source>
        <translation>Primeiro nas folhas mais velhas: um V amarelo que avança da ponta pela nervura central, com necrose no centro. As margens ficam verdes por mais tempo. A planta fica pálida, com colmo fino.</translation>
    </message>
    <message>
        <source>Phosphorus</source>
        <translation>Fósforo</translation>
    </message>
    <message>
        <source>Oldest leaves first, most of all on young plants: red-purple from the tip and margins inward, and at the stem&apos;s base. The plant is dark green and stunted.</source>
        <translation>Primeiro nas folhas mais velhas, sobretudo em plantas jovens: arroxeamento da ponta e das margens para dentro, e na base do colmo. A planta fica verde-escura e com porte reduzido.</translation>
    </message>
    <message>
        <source>Potassium</source>
        <translation>Potássio</translation>
    </message>
    <message>
        <source>Oldest leaves first: the tip and then both margins turn yellow, tan and scorched. The midrib zone and the top of the plant stay green.</source>
        <translation>Primeiro nas folhas mais velhas: a ponta e depois as duas margens ficam amarelas, pardas e queimadas. A região da nervura central e o topo da planta continuam verdes.</translation>
    </message>
    <message>
        <source>Magnesium</source>
        <translation>Magnésio</translation>
    </message>
    <message>
        <source>Oldest leaves first: soft yellow to white stripes between the veins, then red-purple, with dying edges.</source>
        <translation>Primeiro nas folhas mais velhas: estrias difusas, de amarelas a brancas, entre as nervuras; depois arroxeamento, com necrose nas margens.</translation>
    </message>
    <message>
        <source>Sulfur</source>
        <translation>Enxofre</translation>
    </message>
    <message>
        <source>Zinc</source>
        <translation>Zinco</translation>
    </message>
    <message>
        <source>Young leaves: a broad yellow to white band on each side of the midrib, in the half near the stem. Margins and tip stay green. Internodes are short.</source>
        <translation>Folhas novas: uma faixa larga, de amarela a branca, de cada lado da nervura central, na metade próxima ao colmo. As margens e a ponta continuam verdes. Os entrenós ficam curtos.</translation>
    </message>
    <message>
        <source>Iron</source>
        <translation>Ferro</translation>
    </message>
    <message>
        <source>Youngest leaves first: sharp yellow to white stripes along the whole blade, between green veins. Growth is reduced.</source>
        <translation>Primeiro nas folhas mais novas: estrias nítidas, de amarelas a brancas, em todo o limbo, entre nervuras verdes. O crescimento é reduzido.</translation>
    </message>
    <message>
        <source>Manganese</source>
        <translation>Manganês</translation>
    </message>
    <message>
        <source>Young and middle leaves: pale, broken streaks between the veins, with white-yellow flecks.</source>
        <translation>Folhas novas e medianas: estrias pálidas e descontínuas entre as nervuras, com pontuações branco-amareladas.</translation>
    </message>
    <message>
        <source>Boron</source>
        <translation>Boro</translation>
    </message>
    <message>
        <source>Youngest leaves: white spots that join into stripes, and withering tips. The plant is short. Published accounts of this one are few.</source>
        <translation>Folhas mais novas: manchas brancas que se unem em estrias, e pontas que secam. A planta fica baixa. Há poucos relatos publicados desta deficiência.</translation>
    </message>
    <message>
        <source>A curve&apos;s points must be in rising order.</source>
        <translation>Os pontos de uma curva devem estar em ordem crescente.</translation>
    </message>
    <message>
        <source>This is too far from the terrain&apos;s centre, from which it is measured in metres.</source>
        <translation>Isto fica longe demais do centro do terreno, a partir do qual é medido em metros.</translation>
    </message>
    <message>
        <source>The terrain does not say where it lies, so the time is taken as solar time at 42° north. For another place, set the sun by hand (--sun-azimuth, --sun-elevation).</source>
        <translation>O terreno não informa sua localização, por isso a hora é tomada como hora solar a 42° norte. Para outro local, posicione o sol manualmente (--sun-azimuth, --sun-elevation).</translation>
    </message>
    <message>
        <source>An overcast sky has no sun, so the field is black. Light it from the sky too.</source>
        <translation>Um céu encoberto não tem sol, por isso o talhão fica preto. Ilumine-o também pelo céu.</translation>
    </message>
    <message>
        <source>A traced picture has no lens flare, no contours, and not the paper&apos;s lighting. For those, use the real-time engine.</source>
        <translation>Uma imagem por traçado de raios não tem reflexo de lente, curvas de nível nem a iluminação do artigo. Para isso, use o motor em tempo real.</translation>
    </message>
    <message>
        <source>The sun is below the horizon, so the picture is dark. Check the time and its UTC offset.</source>
        <translation>O sol está abaixo do horizonte, por isso a imagem fica escura. Verifique a hora e o fuso em relação ao UTC.</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Tarefa</translation>
    </message>
    <message>
        <source>The vehicles share out the field, or move together to each target in turn.</source>
        <translation>Os veículos dividem o talhão entre si, ou vão juntos a cada alvo, um após o outro.</translation>
    </message>
    <message>
        <source>Scout the field</source>
        <translation>Vistoriar o talhão</translation>
    </message>
    <message>
        <source>Go to targets</source>
        <translation>Ir aos alvos</translation>
    </message>
    <message>
        <source>Drones</source>
        <translation>Drones</translation>
    </message>
    <message>
        <source>They follow the terrain, and look straight down.</source>
        <translation>Acompanham o terreno e olham direto para baixo.</translation>
    </message>
    <message>
        <source>Rovers</source>
        <translation>Robôs</translation>
    </message>
    <message>
        <source>They drive between the rows, and look ahead.</source>
        <translation>Andam pelas entrelinhas e olham para a frente.</translation>
    </message>
    <message>
        <source>Altitude</source>
        <translation>Altura de voo</translation>
    </message>
    <message>
        <source>Of the drones, above the ground.</source>
        <translation>Dos drones, acima do solo.</translation>
    </message>
    <message>
        <source>Front overlap</source>
        <translation>Sobrep. frontal</translation>
    </message>
    <message>
        <source>Of each picture with the next one.</source>
        <translation>Sobreposição de cada imagem com a seguinte.</translation>
    </message>
    <message>
        <source>Side overlap</source>
        <translation>Sobrep. lateral</translation>
    </message>
    <message>
        <source>Of each flight line with the next one.</source>
        <translation>Sobreposição de cada linha de voo com a seguinte.</translation>
    </message>
    <message>
        <source>Field of view</source>
        <translation>Campo de visão</translation>
    </message>
    <message>
        <source>Across the picture&apos;s width.</source>
        <translation>Na largura da imagem.</translation>
    </message>
    <message>
        <source>Picture width</source>
        <translation>Largura da foto</translation>
    </message>
    <message>
        <source>In pixels.</source>
        <translation>Em pixels.</translation>
    </message>
    <message>
        <source>Picture height</source>
        <translation>Altura da foto</translation>
    </message>
    <message>
        <source>Drone speed</source>
        <translation>Veloc. do drone</translation>
    </message>
    <message>
        <source>Over the ground.</source>
        <translation>Em relação ao solo.</translation>
    </message>
    <message>
        <source>Rover speed</source>
        <translation>Veloc. do robô</translation>
    </message>
    <message>
        <source>Rows between passes</source>
        <translation>Linhas entre passadas</translation>
    </message>
    <message>
        <source>With 1, the rovers drive down every alley.</source>
        <translation>Com 1, os robôs percorrem todas as entrelinhas.</translation>
    </message>
    <message>
        <source>Rover picture every</source>
        <translation>Foto do robô a cada</translation>
    </message>
    <message>
        <source>Along the row.</source>
        <translation>Ao longo da linha.</translation>
    </message>
    <message>
        <source>Visible from ΔE00</source>
        <translation>Visível desde ΔE00</translation>
    </message>
    <message>
        <source>The colour difference from the control that counts as visible.</source>
        <translation>A diferença de cor em relação à testemunha que conta como visível.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number. Write it with a decimal point and no unit.</source>
        <translation>&quot;%1&quot; não é um número. Escreva-o com ponto decimal e sem unidade.</translation>
    </message>
    <message>
        <source>%1 is out of range. Use %2 to %3.</source>
        <translation>%1 está fora do intervalo. Use de %2 a %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a unit. Use m, cm, mm, in, ft, us-ft, or the metres in one unit.</source>
        <translation>&quot;%1&quot; não é uma unidade. Use m, cm, mm, in, ft, us-ft ou quantos metros há em uma unidade.</translation>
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
        <translation>Clorofila a+b, como média de um limbo sadio.</translation>
    </message>
    <message>
        <source>Carotenoids</source>
        <translation>Carotenoides</translation>
    </message>
    <message>
        <source>The yellow pigments, which show when chlorophyll goes.</source>
        <translation>Os pigmentos amarelos, que aparecem quando a clorofila se degrada.</translation>
    </message>
    <message>
        <source>Brown pigment</source>
        <translation>Pigm. marrom</translation>
    </message>
    <message>
        <source>0 in a green leaf, and 1 or more in a dead one.</source>
        <translation>0 em uma folha verde, e 1 ou mais em uma folha morta.</translation>
    </message>
    <message>
        <source>Dry matter</source>
        <translation>Matéria seca</translation>
    </message>
    <message>
        <source>Leaf mass per area. 0.005 g/cm² is 50 g/m².</source>
        <translation>Massa foliar por área. 0,005 g/cm² equivale a 50 g/m².</translation>
    </message>
    <message>
        <source>g/cm²</source>
        <translation>g/cm²</translation>
    </message>
    <message>
        <source>The number of light-scattering layers in the leaf. This is not nitrogen.</source>
        <translation>O número de camadas que espalham a luz na folha. Não é nitrogênio.</translation>
    </message>
    <message>
        <source>Anthocyanins</source>
        <translation>Antocianinas</translation>
    </message>
    <message>
        <source>The red-purple pigments; only PROSPECT-D has them. The default was chosen by looking at measured green leaves.</source>
        <translation>Os pigmentos vermelho-arroxeados; só o PROSPECT-D os tem. O padrão foi escolhido observando folhas verdes medidas.</translation>
    </message>
    <message>
        <source>Roughness</source>
        <translation>Rugosidade</translation>
    </message>
    <message>
        <source>Cook-Torrance γ. Low values give small, bright highlights.</source>
        <translation>γ de Cook-Torrance. Valores baixos dão reflexos pequenos e intensos.</translation>
    </message>
    <message>
        <source>Leaf model</source>
        <translation>Modelo foliar</translation>
    </message>
    <message>
        <source>How pigments become colour. PROSPECT-D is the most accurate.</source>
        <translation>Como os pigmentos viram cor. O PROSPECT-D é o mais exato.</translation>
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
        <translation>Miao 2016, como publicado</translation>
    </message>
    <message>
        <source>Gloss anisotropy</source>
        <translation>Brilho anisotrópico</translation>
    </message>
    <message>
        <source>0 is equally rough in all directions; 1 is twice as rough across the veins as along them.</source>
        <translation>Com 0, a rugosidade é igual em todas as direções; com 1, na transversal às nervuras é o dobro da que há ao longo delas.</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Água</translation>
    </message>
    <message>
        <source>Equivalent water thickness. It hardly changes visible colour.</source>
        <translation>Espessura equivalente de água. Quase não altera a cor visível.</translation>
    </message>
    <message>
        <source>cm</source>
        <translation>cm</translation>
    </message>
    <message>
        <source>Own textures</source>
        <translation>Texturas próprias</translation>
    </message>
    <message>
        <source>A folder with structure.png, pigment.png, gloss.png or thickness.png.</source>
        <translation>Uma pasta com structure.png, pigment.png, gloss.png ou thickness.png.</translation>
    </message>
    <message>
        <source>Uniform blades</source>
        <translation>Limbos uniformes</translation>
    </message>
    <message>
        <source>Leaves out midrib, veins and variation, so that every point has the sliders&apos; values.</source>
        <translation>Omite a nervura central, as demais nervuras e a variação, para que todo ponto tenha os valores dos controles.</translation>
    </message>
    <message>
        <source>Senescence</source>
        <translation>Senescência</translation>
    </message>
    <message>
        <source>Leaves yellow and die from the bottom up, beyond what the growth stage brings.</source>
        <translation>As folhas amarelecem e morrem de baixo para cima, além do que é próprio do estádio fenológico.</translation>
    </message>
    <message>
        <source>Deficiencies stunt the plant</source>
        <translation>Deficiências reduzem o porte</translation>
    </message>
    <message>
        <source>Switch this off to compare colours on plants of one size.</source>
        <translation>Desative para comparar cores em plantas do mesmo tamanho.</translation>
    </message>
    <message>
        <source>Growth stage</source>
        <translation>Estádio</translation>
    </message>
    <message>
        <source>Of the built-in maize.</source>
        <translation>Estádio fenológico do milho padrão.</translation>
    </message>
    <message>
        <source>Row spacing</source>
        <translation>Espaçamento</translation>
    </message>
    <message>
        <source>From one row to the next.</source>
        <translation>De uma linha à seguinte.</translation>
    </message>
    <message>
        <source>m</source>
        <translation>m</translation>
    </message>
    <message>
        <source>Row direction</source>
        <translation>Direção das linhas</translation>
    </message>
    <message>
        <source>0 is north-south, and 90 east-west.</source>
        <translation>0 é norte-sul, e 90 é leste-oeste.</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>População</translation>
    </message>
    <message>
        <source>As sown. 8 plants/m² is 80,000 a hectare, or 32,400 an acre.</source>
        <translation>Na semeadura. 8 plantas/m² são 80.000 por hectare, ou 32.400 por acre.</translation>
    </message>
    <message>
        <source>plants/m²</source>
        <translation>plantas/m²</translation>
    </message>
    <message>
        <source>Missing plants</source>
        <translation>Falhas</translation>
    </message>
    <message>
        <source>The share of seeds that gave no plant.</source>
        <translation>A proporção de sementes que não deram planta.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Nº do sorteio</translation>
    </message>
    <message>
        <source>Another number gives another stand of the same kind.</source>
        <translation>Outro número gera outro estande do mesmo tipo.</translation>
    </message>
    <message>
        <source>Canopy mesh</source>
        <translation>Malha do dossel</translation>
    </message>
    <message>
        <source>A mesh of a whole stand, placed once.</source>
        <translation>Uma malha de um estande inteiro, colocada uma só vez.</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>Detectar</translation>
    </message>
    <message>
        <source>Up axis</source>
        <translation>Eixo vertical</translation>
    </message>
    <message>
        <source>The axis of the mesh that points up.</source>
        <translation>O eixo da malha que aponta para cima.</translation>
    </message>
    <message>
        <source>Mesh unit</source>
        <translation>Unid. da malha</translation>
    </message>
    <message>
        <source>The unit of the mesh, by name or in metres. It is detected if not given.</source>
        <translation>A unidade da malha, pelo nome ou em metros. É detectada se não for informada.</translation>
    </message>
    <message>
        <source>Base point</source>
        <translation>Ponto da base</translation>
    </message>
    <message>
        <source>The point of the mesh that goes on the ground. It is detected if not given.</source>
        <translation>O ponto da malha que fica no solo. É detectado se não for informado.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a point. Give three numbers, like 0,0,0.</source>
        <translation>&quot;%1&quot; não é um ponto. Informe três números, como 0,0,0.</translation>
    </message>
    <message>
        <source>Elevation file</source>
        <translation>Arquivo do MDE</translation>
    </message>
    <message>
        <source>Any raster of heights that GDAL reads, or a folder of tiles; repeat it to join tiles. Without one, the field is a synthetic sample.</source>
        <translation>Qualquer raster de altitudes que o GDAL leia, ou uma pasta de tiles; repita para unir tiles. Sem ele, o talhão é um exemplo sintético.</translation>
    </message>
    <message>
        <source>Land all round</source>
        <translation>Entorno</translation>
    </message>
    <message>
        <source>A coarse regional DEM. Its hills stand on the horizon, and cast their shadows.</source>
        <translation>Um MDE regional de baixa resolução. Seus morros aparecem no horizonte e projetam sombras.</translation>
    </message>
    <message>
        <source>Vertical exaggeration</source>
        <translation>Exagero vertical</translation>
    </message>
    <message>
        <source>Stretches the ground&apos;s heights, and not the plants.</source>
        <translation>Amplia as altitudes do terreno, mas não as plantas.</translation>
    </message>
    <message>
        <source>It is the whole planet</source>
        <translation>É o planeta inteiro</translation>
    </message>
    <message>
        <source>For a 2:1 map of the world that has no coordinates. One that has is a globe anyway.</source>
        <translation>Para um mapa-múndi 2:1 sem coordenadas. Um que as tenha já aparece como globo.</translation>
    </message>
    <message>
        <source>Level sample field</source>
        <translation>Talhão de exemplo plano</translation>
    </message>
    <message>
        <source>Without an elevation file, the ground is level and not rolling.</source>
        <translation>Sem um arquivo de MDE, o terreno fica plano, e não ondulado.</translation>
    </message>
    <message>
        <source>Height unit</source>
        <translation>Unid. de altitude</translation>
    </message>
    <message>
        <source>For a file that does not state it, or states it wrongly.</source>
        <translation>Para um arquivo que não a informa, ou a informa errada.</translation>
    </message>
    <message>
        <source>Steepest planted slope</source>
        <translation>Declive máx. de plantio</translation>
    </message>
    <message>
        <source>Steeper ground is left unplanted.</source>
        <translation>O terreno mais íngreme fica sem plantio.</translation>
    </message>
    <message>
        <source>Largest field</source>
        <translation>Talhão máximo</translation>
    </message>
    <message>
        <source>On a larger DEM, only a square this wide is planted, in the middle.</source>
        <translation>Em um MDE maior, só um quadrado desta largura é plantado, no centro.</translation>
    </message>
    <message>
        <source>Terrain error</source>
        <translation>Erro do terreno</translation>
    </message>
    <message>
        <source>How far the drawn ground may be from the DEM, on screen.</source>
        <translation>Quanto o terreno desenhado pode se afastar do MDE, na tela.</translation>
    </message>
    <message>
        <source>px</source>
        <translation>px</translation>
    </message>
    <message>
        <source>Colour the ground by</source>
        <translation>Colorir terreno por</translation>
    </message>
    <message>
        <source>What grows on it</source>
        <translation>Cobertura</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>Declividade</translation>
    </message>
    <message>
        <source>Contour interval</source>
        <translation>Curvas de nível</translation>
    </message>
    <message>
        <source>0 draws none. Every fifth line is heavier.</source>
        <translation>Equidistância; com 0, nenhuma é desenhada. A cada cinco curvas, uma é mais grossa.</translation>
    </message>
    <message>
        <source>Soil wetness</source>
        <translation>Umidade do solo</translation>
    </message>
    <message>
        <source>From pale, dry soil (0) to dark, wet soil (1).</source>
        <translation>De solo claro e seco (0) a escuro e úmido (1).</translation>
    </message>
    <message>
        <source>Soil picture</source>
        <translation>Foto do solo</translation>
    </message>
    <message>
        <source>A photograph of about 2 × 2 m, for the pattern of the tilled soil.</source>
        <translation>Uma fotografia de cerca de 2 × 2 m, para a textura do solo preparado.</translation>
    </message>
    <message>
        <source>Aerial image</source>
        <translation>Imagem aérea</translation>
    </message>
    <message>
        <source>A georeferenced image, draped on the ground outside the crop.</source>
        <translation>Uma imagem georreferenciada, sobreposta ao terreno fora da lavoura.</translation>
    </message>
    <message>
        <source>Boundary</source>
        <translation>Limite</translation>
    </message>
    <message>
        <source>Where the crop grows: GeoJSON, shapefile, GeoPackage or KML. With no DEM it gives a level field.</source>
        <translation>Onde a lavoura cresce: GeoJSON, shapefile, GeoPackage ou KML. Sem MDE, gera um talhão plano.</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>Zonas</translation>
    </message>
    <message>
        <source>Polygons that can each have a treatment, or whose attributes drive a parameter.</source>
        <translation>Polígonos que podem ter cada um seu tratamento, ou cujos atributos controlam um parâmetro.</translation>
    </message>
    <message>
        <source>Outlines, labels and legend</source>
        <translation>Contornos, rótulos e legenda</translation>
    </message>
    <message>
        <source>Drawn where the camera is above the crop.</source>
        <translation>Desenhados quando a câmera está acima da lavoura.</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Delineamento</translation>
    </message>
    <message>
        <source>Lays the treatments out in plots of whole rows. The seed draws the order within blocks.</source>
        <translation>Distribui os tratamentos em parcelas de linhas inteiras. O nº do sorteio define a ordem dentro dos blocos.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nenhum</translation>
    </message>
    <message>
        <source>Strips</source>
        <translation>Faixas</translation>
    </message>
    <message>
        <source>Randomised blocks</source>
        <translation>Blocos casualizados</translation>
    </message>
    <message>
        <source>Replicates</source>
        <translation>Repetições</translation>
    </message>
    <message>
        <source>How often each treatment appears.</source>
        <translation>Quantas vezes cada tratamento aparece.</translation>
    </message>
    <message>
        <source>Rows in a plot</source>
        <translation>Linhas por parcela</translation>
    </message>
    <message>
        <source>The width of a plot or strip.</source>
        <translation>A largura de uma parcela ou faixa.</translation>
    </message>
    <message>
        <source>Plot length</source>
        <translation>Compr. da parcela</translation>
    </message>
    <message>
        <source>In blocks. Strips run the length of the crop.</source>
        <translation>No delineamento em blocos. As faixas percorrem toda a lavoura.</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>Sets treatments beside each other, with one camera and one light.</source>
        <translation>Põe os tratamentos lado a lado, com a mesma câmera e a mesma luz.</translation>
    </message>
    <message>
        <source>One picture</source>
        <translation>Uma imagem</translation>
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
        <translation>Cortina em</translation>
    </message>
    <message>
        <source>Where the two pictures meet. In the window, drag the line.</source>
        <translation>Onde as duas imagens se encontram. Na janela, arraste a linha.</translation>
    </message>
    <message>
        <source>Difference (ΔE00)</source>
        <translation>Diferença (ΔE00)</translation>
    </message>
    <message>
        <source>Shows how far each pixel is from the first treatment&apos;s. Switch stunting off to compare leaf with leaf.</source>
        <translation>Mostra quanto cada pixel difere do pixel do primeiro tratamento. Desative a redução de porte para comparar folha com folha.</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largura</translation>
    </message>
    <message>
        <source>Of a comparison sheet. Journals&apos; columns are about 85 mm, and their pages 180 mm.</source>
        <translation>De uma prancha comparativa. Nos periódicos, as colunas têm cerca de 85 mm, e as páginas, 180 mm.</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Resolução</translation>
    </message>
    <message>
        <source>Of a comparison sheet.</source>
        <translation>De uma prancha comparativa.</translation>
    </message>
    <message>
        <source>dpi</source>
        <translation>dpi</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Colunas</translation>
    </message>
    <message>
        <source>Of a sheet that varies one thing.</source>
        <translation>De uma prancha que varia um só fator.</translation>
    </message>
    <message>
        <source>Date and time</source>
        <translation>Data e hora</translation>
    </message>
    <message>
        <source>Places the sun. With no UTC offset it is solar time at the field. The default is a summer morning.</source>
        <translation>Posiciona o sol. Sem fuso em relação ao UTC, é a hora solar no talhão. O padrão é uma manhã de verão.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date and time. Write it like %2.</source>
        <translation>&quot;%1&quot; não é uma data e hora. Escreva como %2.</translation>
    </message>
    <message>
        <source>Sun direction</source>
        <translation>Direção do sol</translation>
    </message>
    <message>
        <source>Clockwise from north, in place of what the time gives.</source>
        <translation>Em sentido horário a partir do norte, em vez da que resulta da hora.</translation>
    </message>
    <message>
        <source>Sun height</source>
        <translation>Altura do sol</translation>
    </message>
    <message>
        <source>Above the horizon, in place of what the time gives.</source>
        <translation>Acima do horizonte, em vez da que resulta da hora.</translation>
    </message>
    <message>
        <source>Light from</source>
        <translation>Fonte de luz</translation>
    </message>
    <message>
        <source>Which sources light the scene.</source>
        <translation>Quais fontes iluminam a cena.</translation>
    </message>
    <message>
        <source>Sun and sky</source>
        <translation>Sol e céu</translation>
    </message>
    <message>
        <source>Sun only</source>
        <translation>Só o sol</translation>
    </message>
    <message>
        <source>Sky only</source>
        <translation>Só o céu</translation>
    </message>
    <message>
        <source>Sky</source>
        <translation>Céu</translation>
    </message>
    <message>
        <source>Haze softens the shadows, and cloud removes them.</source>
        <translation>A névoa suaviza as sombras, e as nuvens as eliminam.</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Limpo</translation>
    </message>
    <message>
        <source>Hazy</source>
        <translation>Com névoa</translation>
    </message>
    <message>
        <source>Overcast</source>
        <translation>Encoberto</translation>
    </message>
    <message>
        <source>Haze</source>
        <translation>Névoa</translation>
    </message>
    <message>
        <source>Aerosol optical depth at 550 nm, in place of what the sky gives.</source>
        <translation>Profundidade óptica de aerossóis em 550 nm, em vez da que resulta do céu.</translation>
    </message>
    <message>
        <source>Light in the canopy</source>
        <translation>Luz no dossel</translation>
    </message>
    <message>
        <source>The paper (Miao et al. 2016) has the sun and reflected sky light alone, with none from other leaves or the soil.</source>
        <translation>O artigo (Miao et al. 2016) considera só o sol e a luz do céu refletida, sem a que vem de outras folhas ou do solo.</translation>
    </message>
    <message>
        <source>All of it</source>
        <translation>Toda</translation>
    </message>
    <message>
        <source>As in the paper</source>
        <translation>Como no artigo</translation>
    </message>
    <message>
        <source>Drawn by</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Path tracing follows every bounce of light. It takes most of a minute for a picture.</source>
        <translation>O traçado de raios segue cada reflexão da luz. Leva quase um minuto por imagem.</translation>
    </message>
    <message>
        <source>Real time</source>
        <translation>Tempo real</translation>
    </message>
    <message>
        <source>Path tracing (high quality)</source>
        <translation>Traçado de raios (alta qual.)</translation>
    </message>
    <message>
        <source>Traced paths for each pixel. Four times as many halve the noise.</source>
        <translation>Raios traçados por pixel. Quatro vezes mais raios reduzem o ruído à metade.</translation>
    </message>
    <message>
        <source>Smooth the noise</source>
        <translation>Suavizar o ruído</translation>
    </message>
    <message>
        <source>Of a traced picture. Without it, each pixel is the mean of its own paths.</source>
        <translation>De uma imagem por traçado de raios. Sem isso, cada pixel é a média dos próprios raios.</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Vista</translation>
    </message>
    <message>
        <source>A named camera.</source>
        <translation>Uma câmera predefinida.</translation>
    </message>
    <message>
        <source>Leaf</source>
        <translation>Folha</translation>
    </message>
    <message>
        <source>Plant</source>
        <translation>Planta</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Linha</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Parcela</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Talhão</translation>
    </message>
    <message>
        <source>Overhead</source>
        <translation>De cima</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Qualidade</translation>
    </message>
    <message>
        <source>How far out plants keep their detail. Automatic is the best where there is a graphics card.</source>
        <translation>Até que distância as plantas mantêm os detalhes. Automática usa a máxima quando há placa de vídeo.</translation>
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
        <translation>Aramado</translation>
    </message>
    <message>
        <source>Shows the triangles of the ground and of the near plants.</source>
        <translation>Mostra os triângulos do terreno e das plantas próximas.</translation>
    </message>
    <message>
        <source>The blade in the leaf view; 1 is the lowest. If not given, one that shows the deficiency well.</source>
        <translation>O limbo exibido na vista Folha; 1 é o mais baixo. Se não for informado, um que mostre bem a deficiência.</translation>
    </message>
    <message>
        <source>Leaf lit from</source>
        <translation>Luz na folha</translation>
    </message>
    <message>
        <source>The front</source>
        <translation>Pela frente</translation>
    </message>
    <message>
        <source>Behind</source>
        <translation>Por trás</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>Exibição</translation>
    </message>
    <message>
        <source>Photo has a camera&apos;s contrast and saturation. Colorimetric has a fixed exposure and the plain sRGB curve.</source>
        <translation>Foto tem o contraste e a saturação de uma câmera. Colorimétrica tem exposição fixa e a curva sRGB simples.</translation>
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
        <translation>Exposição</translation>
    </message>
    <message>
        <source>Brightens or darkens the photo display. Each step doubles the light.</source>
        <translation>Clareia ou escurece a exibição Foto. Cada passo dobra a luz.</translation>
    </message>
    <message>
        <source>EV</source>
        <translation>EV</translation>
    </message>
    <message>
        <source>Scale bar and north arrow</source>
        <translation>Escala e seta do norte</translation>
    </message>
    <message>
        <source>In the views where they make sense. Comparison sheets always have them.</source>
        <translation>Nas vistas em que fazem sentido. As pranchas comparativas sempre as têm.</translation>
    </message>
    <message>
        <source>Lens flare</source>
        <translation>Reflexo de lente</translation>
    </message>
    <message>
        <source>Glare and ghosts when the sun is in the picture.</source>
        <translation>Clarão e reflexos quando o sol aparece na imagem.</translation>
    </message>
    <message>
        <source>Leaf chemistry</source>
        <translation>Química foliar</translation>
    </message>
    <message>
        <source>Leaf model and textures</source>
        <translation>Modelo foliar e texturas</translation>
    </message>
    <message>
        <source>Deficiency severity</source>
        <translation>Severidade da deficiência</translation>
    </message>
    <message>
        <source>Crop</source>
        <translation>Lavoura</translation>
    </message>
    <message>
        <source>Terrain</source>
        <translation>Terreno</translation>
    </message>
    <message>
        <source>Ground</source>
        <translation>Superfície</translation>
    </message>
    <message>
        <source>Boundary and zones</source>
        <translation>Limite e zonas</translation>
    </message>
    <message>
        <source>Trial</source>
        <translation>Ensaio</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Luz</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Comparação</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Figura</translation>
    </message>
    <message>
        <source>Mission</source>
        <translation>Missão</translation>
    </message>
    <message>
        <source>Cameras and vehicles</source>
        <translation>Câmeras e veículos</translation>
    </message>
    <message>
        <source>Healthy</source>
        <translation>Sadia</translation>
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
        <translation>Esta imagem não contém uma cena. Use um PNG tal como o Fieldlight o exportou; os editores costumam remover a cena.</translation>
    </message>
    <message>
        <source>A newer Fieldlight saved this scene, in format version %1; this one reads up to version %2. Update Fieldlight to open it. The file is unchanged.</source>
        <translation>Um Fieldlight mais recente salvou esta cena, na versão %1 do formato; este lê até a versão %2. Atualize o Fieldlight para abri-la. O arquivo não foi alterado.</translation>
    </message>
    <message>
        <source>This is not a Fieldlight scene. Choose a .fieldlight file that Fieldlight saved.</source>
        <translation>Isto não é uma cena do Fieldlight. Escolha um arquivo .fieldlight salvo pelo Fieldlight.</translation>
    </message>
    <message>
        <source>These are not understood, and are left out: %1.</source>
        <translation>Estes itens não foram entendidos e foram ignorados: %1.</translation>
    </message>
    <message>
        <source>Scenes are saved as .fieldlight files. End the name so.</source>
        <translation>As cenas são salvas como arquivos .fieldlight. Termine o nome assim.</translation>
    </message>
    <message>
        <source>This is further away than any place on Earth. Remove the camera.</source>
        <translation>Isto fica mais longe que qualquer lugar da Terra. Remova a câmera.</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>Testemunha</translation>
    </message>
    <message>
        <source>Treatment</source>
        <translation>Tratamento</translation>
    </message>
    <message>
        <source>A scene holds at most %1 treatments. Remove one, or map an attribute to a parameter.</source>
        <translation>Uma cena comporta no máximo %1 tratamentos. Remova um ou associe um atributo a um parâmetro.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not the next point of a curve. Write them in rising order, like 100:0.7,150:0.</source>
        <translation>&quot;%1&quot; não é o próximo ponto de uma curva. Escreva-os em ordem crescente, como 100:0.7,150:0.</translation>
    </message>
    <message>
        <source>The plant has no leaf of rank %1. Choose a rank from 1 to %2.</source>
        <translation>A planta não tem a folha nº %1. Escolha um número de 1 a %2.</translation>
    </message>
    <message>
        <source>Growing the crop</source>
        <translation>Gerando a lavoura</translation>
    </message>
    <message>
        <source>The zones look alike until they are given treatments (--assign) or an attribute drives a parameter (--drive).</source>
        <translation>As zonas ficam iguais até receberem tratamentos (--assign) ou até um atributo controlar um parâmetro (--drive).</translation>
    </message>
    <message>
        <source>There is no zone called &quot;%1&quot; to give a treatment to.</source>
        <translation>Não há zona chamada &quot;%1&quot; para receber um tratamento.</translation>
    </message>
    <message>
        <source>%1 of its shapes miss the terrain, by up to %2 m, and are left out: %3. Check that the DEM covers them.</source>
        <translation>%1 das feições ficam fora do terreno, a até %2 m, e foram ignoradas: %3. Verifique se o MDE as cobre.</translation>
    </message>
    <message>
        <source>Preparing the terrain</source>
        <translation>Preparando o terreno</translation>
    </message>
    <message>
        <source>The boundary</source>
        <translation>O limite</translation>
    </message>
    <message>
        <source>All the ground is too steep to plant. Check the cell size and the height unit, or allow a steeper slope (--max-slope).</source>
        <translation>Todo o terreno é íngreme demais para o plantio. Verifique o tamanho da célula e a unidade de altitude, ou permita uma declividade maior (--max-slope).</translation>
    </message>
    <message>
        <source>It encloses no ground. Check its coordinates, or draw it again.</source>
        <translation>Não delimita nenhuma área. Verifique as coordenadas ou desenhe-o de novo.</translation>
    </message>
    <message>
        <source>%1% of it lies where the DEM has no data, so the ground there is made up.</source>
        <translation>%1% da área fica onde o MDE não tem dados, por isso o terreno ali é fictício.</translation>
    </message>
    <message>
        <source>The mesh could not be encoded (%1). Try a smaller one.</source>
        <translation>Não foi possível codificar a malha (%1). Tente uma menor.</translation>
    </message>
    <message>
        <source>Plants are written as GLB. End the name in .glb.</source>
        <translation>As plantas são gravadas como GLB. Termine o nome com .glb.</translation>
    </message>
    <message>
        <source>No plant stands in the plot. Point the view at the crop, or make the plot larger.</source>
        <translation>Não há plantas na parcela. Aponte a vista para a lavoura ou aumente a parcela.</translation>
    </message>
    <message>
        <source>Baking the colours</source>
        <translation>Incorporando as cores</translation>
    </message>
    <message>
        <source>It has %1 × %2 cells, and one mesh can be made of %3 million. Clip it, or export tiles.</source>
        <translation>Tem %1 × %2 células, e uma malha comporta %3 milhões. Recorte-o ou exporte tiles.</translation>
    </message>
    <message>
        <source>Reading the terrain</source>
        <translation>Lendo o terreno</translation>
    </message>
    <message>
        <source>It has no map coordinates. Export it in metres from its centre.</source>
        <translation>Não tem coordenadas de mapa. Exporte-o em metros a partir do centro.</translation>
    </message>
    <message>
        <source>Triangulating</source>
        <translation>Triangulando</translation>
    </message>
    <message>
        <source>%1 cells have too few neighbours with data to be part of a triangle, and are left out.</source>
        <translation>%1 células não têm vizinhas com dados suficientes para formar um triângulo e foram ignoradas.</translation>
    </message>
    <message>
        <source>Meshes are written as PLY, OBJ or GLB. End the name in .ply, .obj or .glb.</source>
        <translation>As malhas são gravadas como PLY, OBJ ou GLB. Termine o nome com .ply, .obj ou .glb.</translation>
    </message>
    <message>
        <source>GLB has too few digits for map coordinates. Use PLY or OBJ.</source>
        <translation>O GLB não tem dígitos suficientes para coordenadas de mapa. Use PLY ou OBJ.</translation>
    </message>
    <message>
        <source>The mission would take more than %1 pictures or %2 hours. Fly higher, overlap less, use more vehicles, or draw a smaller boundary.</source>
        <translation>A missão exigiria mais de %1 imagens ou %2 horas. Voe mais alto, reduza a sobreposição, use mais veículos ou desenhe um limite menor.</translation>
    </message>
    <message>
        <source>No crop grows here, so there is nothing to scout. Draw a boundary, or allow steeper slopes.</source>
        <translation>Não há lavoura aqui, logo não há o que vistoriar. Desenhe um limite ou permita declividades maiores.</translation>
    </message>
    <message>
        <source>The field has work for only %1 of %2 vehicles of one kind. The others stay at home.</source>
        <translation>O talhão só tem trabalho para %1 dos %2 veículos de um tipo. Os outros ficam na base.</translation>
    </message>
    <message>
        <source>A target lies more than 5 km from the crop. Choose one on the field.</source>
        <translation>Um alvo fica a mais de 5 km da lavoura. Escolha um dentro do talhão.</translation>
    </message>
    <message>
        <source>A mission needs a field. Choose the field view, on the DEM of a field.</source>
        <translation>Uma missão precisa de um talhão. Escolha a vista Talhão, no MDE de um talhão.</translation>
    </message>
    <message>
        <source>The mission has no vehicles. Add a drone or a rover.</source>
        <translation>A missão não tem veículos. Adicione um drone ou um robô.</translation>
    </message>
    <message>
        <source>At this altitude the drones would fly into the crop. Fly higher.</source>
        <translation>Nesta altura, os drones bateriam na lavoura. Voe mais alto.</translation>
    </message>
    <message>
        <source>One side of the camera&apos;s picture is more than 2.5 times the other. Set both its width and its height.</source>
        <translation>Um lado da imagem da câmera é mais de 2,5 vezes o outro. Defina tanto a largura quanto a altura.</translation>
    </message>
    <message>
        <source>Some vehicles are stuck, and the mission does not end. Use fewer, or another seed.</source>
        <translation>Alguns veículos ficaram presos, e a missão não termina. Use menos veículos ou outro nº do sorteio.</translation>
    </message>
    <message>
        <source>Mean colour</source>
        <translation>Cor média</translation>
    </message>
    <message>
        <source>The most changed patches of %1 m</source>
        <translation>As manchas de %1 m mais alteradas</translation>
    </message>
    <message>
        <source>ΔE00 from the control</source>
        <translation>ΔE00 em relação à testemunha</translation>
    </message>
    <message>
        <source>Synthetic. The dotted line is the threshold, ΔE00 %1. Plants keep their size, so only colour counts. Severity is an illustrative scale.</source>
        <translation>Sintético. A linha pontilhada é o limiar, ΔE00 %1. As plantas mantêm o tamanho, logo só a cor conta. A severidade é uma escala ilustrativa.</translation>
    </message>
    <message>
        <source>What a drone can see</source>
        <translation>O que um drone consegue ver</translation>
    </message>
    <message>
        <source>It is damaged. Delete it, and run the sweep again.</source>
        <translation>Está danificado. Exclua-o e execute a varredura de novo.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; changes only a vehicle&apos;s camera. Take the pictures from a drone or a rover.</source>
        <translation>&quot;%1&quot; só altera a câmera de um veículo. Capture as imagens com um drone ou um robô.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; needs a number of values, as in cab=10..60/6, or a number of pictures to draw at random.</source>
        <translation>&quot;%1&quot; precisa de uma quantidade de valores, como em cab=10..60/6, ou de uma quantidade de imagens a sortear.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is varied twice. List all its values at once.</source>
        <translation>&quot;%1&quot; é variado duas vezes. Liste todos os valores de uma vez.</translation>
    </message>
    <message>
        <source>Nothing is varied. Write a scene option and its values, like nitrogen=0,0.4,0.8.</source>
        <translation>Nada está sendo variado. Escreva uma opção de cena e seus valores, como nitrogen=0,0.4,0.8.</translation>
    </message>
    <message>
        <source>A quotation mark opens here and never closes. Remove it, or add the other.</source>
        <translation>Há aspas que abrem aqui e nunca fecham. Remova-as ou acrescente as de fechamento.</translation>
    </message>
    <message>
        <source>This workbook is damaged, empty or locked with a password. Save it again as XLSX, ODS or CSV.</source>
        <translation>Esta pasta de trabalho está danificada, vazia ou protegida por senha. Salve-a de novo como XLSX, ODS ou CSV.</translation>
    </message>
    <message>
        <source>This is not a table. Use CSV, TSV, XLSX or ODS.</source>
        <translation>Isto não é uma tabela. Use CSV, TSV, XLSX ou ODS.</translation>
    </message>
    <message>
        <source>It or the field&apos;s DEM does not say where it lies, so the two cannot be joined. Use files that both have a coordinate system.</source>
        <translation>Este arquivo ou o MDE do talhão não informa sua localização, por isso não é possível uni-los. Use dois arquivos com sistema de coordenadas.</translation>
    </message>
    <message>
        <source>It has no data within %1 km of the field&apos;s DEM. Choose a regional DEM that surrounds the field.</source>
        <translation>Não tem dados em um raio de %1 km do MDE do talhão. Escolha um MDE regional que circunde o talhão.</translation>
    </message>
    <message>
        <source>It has no data at the field&apos;s DEM, so the land between them is made up.</source>
        <translation>Não tem dados junto ao MDE do talhão, por isso o terreno entre eles é fictício.</translation>
    </message>
    <message>
        <source>Its heights differ from the field&apos;s by about %1 m, so the join slopes. Check the height unit and the datum of both.</source>
        <translation>Suas altitudes diferem das do talhão em cerca de %1 m, por isso a junção fica inclinada. Verifique a unidade de altitude e o datum de ambos.</translation>
    </message>
    <message>
        <source>Every cell is marked as having no data. Check that the clip covers your field.</source>
        <translation>Todas as células estão marcadas como sem dados. Verifique se o recorte cobre o seu talhão.</translation>
    </message>
    <message>
        <source>%1 cells hold %2, which the file does not declare as nodata. They are treated as nodata. Declare it in the file to silence this.</source>
        <translation>%1 células contêm %2, que o arquivo não declara como nodata. Elas são tratadas como sem dados. Declare o valor no arquivo para evitar este aviso.</translation>
    </message>
    <message>
        <source>The raster lies at an angle to north, and is drawn averaged down to %1 × %2 cells. For full detail, reproject it so that north is up.</source>
        <translation>O raster está girado em relação ao norte e é desenhado reduzido, por média, a %1 × %2 células. Para ter todo o detalhe, reprojete-o com o norte para cima.</translation>
    </message>
    <message>
        <source>Heights run from %1 to %2 m across %3 m, which no land does. Check the height unit (--z-unit) and the cell size (--cell-size).</source>
        <translation>As altitudes vão de %1 a %2 m em %3 m, o que não ocorre em terreno algum. Verifique a unidade de altitude (--z-unit) e o tamanho da célula (--cell-size).</translation>
    </message>
    <message>
        <source>Too few cells have data to make ground of. Check that the clip covers your field.</source>
        <translation>Não há células com dados suficientes para formar o terreno. Verifique se o recorte cobre o seu talhão.</translation>
    </message>
    <message>
        <source>Sample field (synthetic)</source>
        <translation>Talhão de exemplo (sintético)</translation>
    </message>
    <message>
        <source>Part of it cannot be read: it is damaged, cut short or gone. Copy or download it again.</source>
        <translation>Parte do arquivo não pode ser lida: está danificado, incompleto ou não existe mais. Copie-o ou baixe-o de novo.</translation>
    </message>
    <message>
        <source>The file holds several rasters, and the first is used. For another, save it as a file of its own.</source>
        <translation>O arquivo contém vários rasters, e o primeiro foi usado. Para usar outro, salve-o em um arquivo próprio.</translation>
    </message>
    <message>
        <source>This is not an elevation raster, or it is damaged. Use a GeoTIFF, ASC, HGT, gridded XYZ or another raster that GDAL reads.</source>
        <translation>Isto não é um raster de elevação, ou está danificado. Use GeoTIFF, ASC, HGT, XYZ em grade ou outro raster que o GDAL leia.</translation>
    </message>
    <message>
        <source>This is a colour picture, not an elevation model. Choose a raster with one band of heights.</source>
        <translation>Isto é uma imagem colorida, não um modelo de elevação. Escolha um raster com uma banda de altitudes.</translation>
    </message>
    <message>
        <source>The folder holds no elevation rasters. Choose one with GeoTIFF, IMG, ASC or HGT tiles.</source>
        <translation>A pasta não contém rasters de elevação. Escolha uma com tiles GeoTIFF, IMG, ASC ou HGT.</translation>
    </message>
    <message>
        <source>Only tiles that say where they lie, with north up, can be joined. Open this one alone, or merge the tiles in a GIS.</source>
        <translation>Só é possível unir tiles georreferenciados e com o norte para cima. Abra este sozinho ou mescle os tiles em um SIG.</translation>
    </message>
    <message>
        <source>Its coordinate system is not that of the first tile. Reproject the tiles to one system.</source>
        <translation>O sistema de coordenadas não é o do primeiro tile. Reprojete os tiles para um mesmo sistema.</translation>
    </message>
    <message>
        <source>Its heights are scaled otherwise than the first tile&apos;s. Merge the tiles in a GIS.</source>
        <translation>A escala das altitudes difere da do primeiro tile. Mescle os tiles em um SIG.</translation>
    </message>
    <message>
        <source>The tiles could not be joined (%1). Merge them in a GIS.</source>
        <translation>Não foi possível unir os tiles (%1). Mescle-os em um SIG.</translation>
    </message>
    <message>
        <source>The file is damaged or cut short (%1). Copy or download it again.</source>
        <translation>O arquivo está danificado ou incompleto (%1). Copie-o ou baixe-o de novo.</translation>
    </message>
    <message>
        <source>The file is no longer there, so the ground is drawn coarser. Put it back and open it again.</source>
        <translation>O arquivo não está mais lá, por isso o terreno é desenhado com menos detalhe. Coloque-o de volta e abra-o de novo.</translation>
    </message>
    <message>
        <source>Part of it cannot be read (%1), so the ground there is drawn coarser. Copy or download it again.</source>
        <translation>Parte do arquivo não pode ser lida (%1), por isso o terreno ali é desenhado com menos detalhe. Copie-o ou baixe-o de novo.</translation>
    </message>
    <message>
        <source>The heights have no unit, and are taken as feet, like the map coordinates. If they are metres, set the height unit (--z-unit m).</source>
        <translation>As altitudes não têm unidade e foram tomadas em pés, como as coordenadas do mapa. Se forem metros, defina a unidade de altitude (--z-unit m).</translation>
    </message>
    <message>
        <source>The height unit &quot;%1&quot; is not known, and is taken as metres. If that is wrong, set the height unit (--z-unit).</source>
        <translation>A unidade de altitude &quot;%1&quot; é desconhecida e foi tomada como metros. Se não for o caso, defina a unidade de altitude (--z-unit).</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no coordinate system that is known. Write it like EPSG:32615.</source>
        <translation>&quot;%1&quot; não é um sistema de coordenadas conhecido. Escreva como EPSG:32615.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no longitude and latitude. Write them like -93.75,41.92.</source>
        <translation>&quot;%1&quot; não é uma longitude e latitude. Escreva como -93.75,41.92.</translation>
    </message>
    <message>
        <source>There is no coordinate system. The coordinates look like degrees, and are taken as WGS 84.</source>
        <translation>Não há sistema de coordenadas. As coordenadas parecem graus e foram tomadas como WGS 84.</translation>
    </message>
    <message>
        <source>The file does not say where it lies, so cells are taken as %1 m wide.</source>
        <translation>O arquivo não informa sua localização, por isso adotou-se %1 m como largura das células.</translation>
    </message>
    <message>
        <source>The coordinates are no place on Earth in &quot;%1&quot;, so cells are taken as %2 m wide.</source>
        <translation>As coordenadas não correspondem a nenhum lugar da Terra em &quot;%1&quot;, por isso adotou-se %2 m como largura das células.</translation>
    </message>
    <message>
        <source>If that is wrong, set the cell size (--cell-size).</source>
        <translation>Se não for o caso, defina o tamanho da célula (--cell-size).</translation>
    </message>
    <message>
        <source>At most %1 ground layers can have pictures. Give the others a built-in pattern.</source>
        <translation>No máximo %1 camadas do terreno podem ter imagens. Dê às outras um padrão do programa.</translation>
    </message>
    <message>
        <source>Cells hold %1, which the file does not declare as nodata. They are treated as nodata. Declare it in the file to silence this.</source>
        <translation>Há células com %1, que o arquivo não declara como nodata. Elas são tratadas como sem dados. Declare o valor no arquivo para evitar este aviso.</translation>
    </message>
    <message>
        <source>No cell has data that can be read. Check that the file is whole, and covers your field.</source>
        <translation>Nenhuma célula tem dados legíveis. Verifique se o arquivo está completo e cobre o seu talhão.</translation>
    </message>
    <message>
        <source>Its coordinates are no place on Earth.</source>
        <translation>As coordenadas não correspondem a nenhum lugar da Terra.</translation>
    </message>
    <message>
        <source>north</source>
        <translation>norte</translation>
    </message>
    <message>
        <source>north-east</source>
        <translation>nordeste</translation>
    </message>
    <message>
        <source>east</source>
        <translation>leste</translation>
    </message>
    <message>
        <source>south-east</source>
        <translation>sudeste</translation>
    </message>
    <message>
        <source>south</source>
        <translation>sul</translation>
    </message>
    <message>
        <source>south-west</source>
        <translation>sudoeste</translation>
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
        <translation>Fica fora do terreno, %1 a %2.</translation>
    </message>
    <message>
        <source>It or the terrain has no coordinate system, so both are taken to share one.</source>
        <translation>Este arquivo ou o terreno não tem sistema de coordenadas, por isso supõe-se que ambos usem o mesmo.</translation>
    </message>
    <message>
        <source>There is no coordinate system. The coordinates are taken as longitude and latitude.</source>
        <translation>Não há sistema de coordenadas. As coordenadas foram tomadas como longitude e latitude.</translation>
    </message>
    <message>
        <source>The terrain does not say where it lies, so this cannot be placed on it. Use a DEM with a coordinate system, or none at all.</source>
        <translation>O terreno não informa sua localização, por isso não é possível posicionar isto sobre ele. Use um MDE com sistema de coordenadas, ou nenhum MDE.</translation>
    </message>
    <message>
        <source>Check that it is of this field, that its coordinate system is right, and that longitude comes before latitude.</source>
        <translation>Verifique se é deste talhão, se o sistema de coordenadas está correto e se a longitude vem antes da latitude.</translation>
    </message>
    <message>
        <source>Building overviews, once</source>
        <translation>Gerando pirâmides, uma só vez</translation>
    </message>
    <message>
        <source>It does not say where it lies. Use a GeoTIFF, or put its world file beside it.</source>
        <translation>O arquivo não informa sua localização. Use um GeoTIFF ou coloque o world file na mesma pasta.</translation>
    </message>
    <message>
        <source>This is not a raster, or it is damaged. Use a GeoTIFF.</source>
        <translation>Isto não é um raster, ou está danificado. Use um GeoTIFF.</translation>
    </message>
    <message>
        <source>It has no data where the terrain lies. Check that it is of this field.</source>
        <translation>Não tem dados onde fica o terreno. Verifique se é deste talhão.</translation>
    </message>
    <message>
        <source>It has no coordinate system (--crs) and no coordinates, so it has no place on a globe. Give the longitude and latitude of its middle (--centre), and its cell size (--cell-size).</source>
        <translation>Não tem sistema de coordenadas (--crs) nem coordenadas, logo não tem lugar em um globo. Informe a longitude e a latitude do centro (--centre) e o tamanho da célula (--cell-size).</translation>
    </message>
    <message>
        <source>Its coordinates are no place on Earth in &quot;%1&quot;. Name the right coordinate system (--crs).</source>
        <translation>As coordenadas não correspondem a nenhum lugar da Terra em &quot;%1&quot;. Informe o sistema de coordenadas correto (--crs).</translation>
    </message>
    <message>
        <source>The EGM96 geoid is not installed. Install PROJ&apos;s data (proj-data), or give the shift in metres (--geoid).</source>
        <translation>O geoide EGM96 não está instalado. Instale os dados do PROJ (proj-data) ou informe a ondulação em metros (--geoid).</translation>
    </message>
    <message>
        <source>That would be %1 tiles, and the limit is %2 million. Choose a lower deepest zoom (--max-zoom).</source>
        <translation>Seriam %1 tiles, e o máximo, em milhões, é %2. Escolha um zoom máximo menor (--max-zoom).</translation>
    </message>
    <message>
        <source>Zoom %1 is too coarse for the error to be held at every cell. This DEM&apos;s own zoom is %2.</source>
        <translation>O zoom %1 é grosseiro demais para respeitar o erro em todas as células. O zoom próprio deste MDE é %2.</translation>
    </message>
    <message>
        <source>Making tiles</source>
        <translation>Gerando tiles</translation>
    </message>
    <message>
        <source>The surface would need more than %1 million triangles. Allow a larger error.</source>
        <translation>A superfície precisaria de mais de %1 milhões de triângulos. Permita um erro maior.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a wavelength from %2 to %3 nm. Write the bands like 550,670,800, or as drone or all.</source>
        <translation>&quot;%1&quot; não é um comprimento de onda de %2 a %3 nm. Escreva as bandas como 550,670,800, ou como drone ou all.</translation>
    </message>
    <message>
        <source>Only PROSPECT-D has a spectrum. Choose that leaf model (--model prospect-d) for bands, NDVI and NDRE.</source>
        <translation>Só o PROSPECT-D tem espectro. Escolha esse modelo foliar (--model prospect-d) para bandas, NDVI e NDRE.</translation>
    </message>
    <message>
        <source>The globe has no crop to trace. Draw it with the real-time engine, or open the DEM of a field.</source>
        <translation>O globo não tem lavoura para o traçado de raios. Desenhe-o com o motor em tempo real ou abra o MDE de um talhão.</translation>
    </message>
    <message>
        <source>The ray tracer does not run on this processor. Use the real-time engine.</source>
        <translation>O traçado de raios não funciona neste processador. Use o motor em tempo real.</translation>
    </message>
    <message>
        <source>There is no light to measure reflectance by. Put the sun above the horizon, and light the scene from sun and sky.</source>
        <translation>Não há luz para medir a reflectância. Ponha o sol acima do horizonte e ilumine a cena com sol e céu.</translation>
    </message>
    <message>
        <source>The grey card is outside the picture, burnt out or black. Outline it again, or take the picture with another exposure.</source>
        <translation>O cartão cinza está fora da imagem, superexposto ou preto. Contorne-o de novo ou tire a foto com outra exposição.</translation>
    </message>
    <message>
        <source>No 24-patch colour chart lies within these corners, or it is burnt out. Mark the centres of its four corner patches, in order round the chart.</source>
        <translation>Não há cartela de 24 cores entre estes cantos, ou ela está superexposta. Marque o centro dos quatro quadrados dos cantos, em ordem ao redor da cartela.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; could be leaf structure or nitrogen, so it is not used. If it is leaf structure, call it &quot;structure&quot; (--column N=structure).</source>
        <translation>&quot;%1&quot; pode ser estrutura foliar ou nitrogênio, por isso não foi usada. Se for estrutura foliar, chame-a de &quot;structure&quot; (--column N=structure).</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not used, as its unit is not an amount per leaf area. Convert it to µg/cm², mg/m², µmol/m² or g/m².</source>
        <translation>&quot;%1&quot; não foi usada, pois sua unidade não é uma quantidade por área foliar. Converta-a para µg/cm², mg/m², µmol/m² ou g/m².</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not used, as an earlier column holds the same thing. To use it, set the other aside.</source>
        <translation>&quot;%1&quot; não foi usada, pois uma coluna anterior contém a mesma coisa. Para usá-la, desative a outra.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not used, as a colour needs all three of its columns.</source>
        <translation>&quot;%1&quot; não foi usada, pois uma cor precisa das três colunas.</translation>
    </message>
    <message>
        <source>red</source>
        <translation>vermelho</translation>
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
        <translation>Não usada</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Sample (rows kept together)</source>
        <translation>Amostra (linhas mantidas juntas)</translation>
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
        <translation>Área foliar específica, como matéria seca</translation>
    </message>
    <message>
        <source>%1, as one colour</source>
        <translation>%1, como uma só cor</translation>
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
        <translation>O perfil de cores está danificado ou não é de RGB. Exporte a imagem de novo como sRGB.</translation>
    </message>
    <message>
        <source>After correction the chart&apos;s own patches are off by ΔE00 %1.</source>
        <translation>Após a correção, as cores da própria cartela têm erro de ΔE00 %1.</translation>
    </message>
    <message>
        <source>Light the chart evenly, with no glare.</source>
        <translation>Ilumine a cartela de modo uniforme, sem reflexos.</translation>
    </message>
    <message>
        <source>A grey card corrects exposure and white balance, but not a camera&apos;s contrast and saturation. A colour chart does.</source>
        <translation>Um cartão cinza corrige a exposição e o balanço de branco, mas não o contraste e a saturação da câmera. Uma cartela de cores corrige.</translation>
    </message>
    <message>
        <source>The colours are uncalibrated: they depend on the light and the camera as much as on the leaf. Mark a grey card or a colour chart.</source>
        <translation>As cores não estão calibradas: dependem da luz e da câmera tanto quanto da folha. Marque um cartão cinza ou uma cartela de cores.</translation>
    </message>
    <message>
        <source>The patch &quot;%1&quot; is outside the picture, which is %2 × %3, or is all glare. Outline it again.</source>
        <translation>O recorte &quot;%1&quot; está fora da imagem, que tem %2 × %3, ou é só reflexo. Contorne-o de novo.</translation>
    </message>
    <message>
        <source>%1% of &quot;%2&quot; is glare, and is left out.</source>
        <translation>%1% de &quot;%2&quot; é reflexo e foi ignorado.</translation>
    </message>
    <message>
        <source>No leaf gives back more light than falls on it. Check the scale of the colours.</source>
        <translation>Nenhuma folha devolve mais luz do que recebe. Verifique a escala das cores.</translation>
    </message>
    <message>
        <source>No leaf has this colour: the nearest is ΔE00 %1 away. Check the RGB space, the exposure and the white balance.</source>
        <translation>Nenhuma folha tem esta cor: a mais próxima está a ΔE00 %1. Verifique o espaço RGB, a exposição e o balanço de branco.</translation>
    </message>
    <message>
        <source>Fitted chlorophyll against %1 lab values: RMSE %2 µg/cm², with %3% inside their intervals.</source>
        <translation>Clorofila estimada vs. %1 valores de laboratório: RMSE de %2 µg/cm², com %3% dentro dos intervalos.</translation>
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
        <translation>Erro em R G B</translation>
    </message>
    <message>
        <source>These are the first %1 samples. The CSV export has all.</source>
        <translation>Estas são as primeiras %1 amostras. A exportação em CSV tem todas.</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Mean ΔE00</source>
        <translation>ΔE00 médio</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Mediana</translation>
    </message>
    <message>
        <source>95th pct.</source>
        <translation>Perc. 95</translation>
    </message>
    <message>
        <source>Mean error R G B</source>
        <translation>Erro médio R G B</translation>
    </message>
    <message>
        <source>Bias R G B</source>
        <translation>Viés R G B</translation>
    </message>
    <message>
        <source>ΔE00 is the CIEDE2000 colour difference: about 1 can just be seen, and 5 is plain side by side. Errors are simulated less measured, in linear sRGB under D65. A model is of use only where it beats the mean colour.</source>
        <translation>ΔE00 é a diferença de cor CIEDE2000: cerca de 1 mal se percebe, e 5 é evidente lado a lado. Os erros são o simulado menos o medido, em sRGB linear sob D65. Um modelo só é útil quando supera a cor média.</translation>
    </message>
    <message>
        <source>The calibrated errors are cross-validated in %1 folds. A calibration carries over poorly to other instruments and crops.</source>
        <translation>Os erros calibrados vêm de validação cruzada com %1 partições. Uma calibração se transfere mal para outros instrumentos e culturas.</translation>
    </message>
    <message>
        <source>Leaf colours, measured and simulated</source>
        <translation>Cores das folhas, medidas e simuladas</translation>
    </message>
    <message>
        <source>How the table was read</source>
        <translation>Como a tabela foi lida</translation>
    </message>
    <message>
        <source>Validation of %1</source>
        <translation>Validação de %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2, outside the range %3 of the other rows. Correct it.</source>
        <translation>&quot;%1&quot; é %2, fora do intervalo %3 das outras linhas. Corrija.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is &quot;%2&quot;, which is not a number. Correct it, or empty the cell.</source>
        <translation>&quot;%1&quot; é &quot;%2&quot;, que não é um número. Corrija ou esvazie a célula.</translation>
    </message>
    <message>
        <source>%1 has no value near %2 nm. A colour needs 450 to 680 nm, in steps of 30 nm at most.</source>
        <translation>%1 não tem valor perto de %2 nm. Uma cor exige de 450 a 680 nm, em passos de no máximo 30 nm.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2, which is outside L*a*b*. Correct it.</source>
        <translation>&quot;%1&quot; é %2, que está fora do L*a*b*. Corrija.</translation>
    </message>
    <message>
        <source>%1 has only %2 of its three values. Fill in the rest.</source>
        <translation>%1 tem só %2 dos três valores. Preencha o restante.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is &quot;%2&quot;, which is not a colour. Write it like #4a5b36.</source>
        <translation>&quot;%1&quot; é &quot;%2&quot;, que não é uma cor. Escreva como #4a5b36.</translation>
    </message>
    <message>
        <source>The row has %1 cells, and the header only %2. Look for a stray separator.</source>
        <translation>A linha tem %1 células, e o cabeçalho só %2. Procure um separador a mais.</translation>
    </message>
    <message>
        <source>The row has no colour.</source>
        <translation>A linha não tem cor.</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>linha %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2, below the limit of %3. Correct it, or empty the cell.</source>
        <translation>&quot;%1&quot; é %2, abaixo do limite de %3. Corrija ou esvazie a célula.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2, above the limit of %3. If the column is in another unit, such as µmol/m² or g/m², put that in its header.</source>
        <translation>&quot;%1&quot; é %2, acima do limite de %3. Se a coluna estiver em outra unidade, como µmol/m² ou g/m², indique-a no cabeçalho.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no unit, and is too high for %2, so it is read as %3. If that is wrong, put the unit in its header.</source>
        <translation>&quot;%1&quot; não tem unidade e é alta demais para %2, por isso foi lida como %3. Se não for o caso, indique a unidade no cabeçalho.</translation>
    </message>
    <message>
        <source>%1 is read as sRGB (--rgb-space).</source>
        <translation>%1: leitura como sRGB (--rgb-space).</translation>
    </message>
    <message>
        <source>%1 is read as linear RGB (--rgb-space).</source>
        <translation>%1: leitura como RGB linear (--rgb-space).</translation>
    </message>
    <message>
        <source>Numbers such as 1,234 are read with the comma as a decimal mark. If it marks thousands, remove it.</source>
        <translation>Números como 1,234 são lidos com a vírgula como separador decimal. Se ela separa milhares, remova-a.</translation>
    </message>
    <message>
        <source>The row is left out.</source>
        <translation>A linha foi ignorada.</translation>
    </message>
    <message>
        <source>Rows with no chlorophyll value cannot be simulated: %1 in all, on lines %2.</source>
        <translation>Linhas sem valor de clorofila não podem ser simuladas: %1 ao todo, nas linhas %2.</translation>
    </message>
    <message>
        <source>There is no column &quot;%1&quot;. Name it by its header, or by its number from 1.</source>
        <translation>Não há coluna &quot;%1&quot;. Indique-a pelo cabeçalho ou pelo número, a partir de 1.</translation>
    </message>
    <message>
        <source>The sheet &quot;%1&quot; is read (--sheet).</source>
        <translation>Foi lida a planilha &quot;%1&quot; (--sheet).</translation>
    </message>
    <message>
        <source>No column holds a leaf&apos;s colour. Give each leaf a row, under headers such as reflectance_r, reflectance_g and reflectance_b, or R400 to R700, or say what a column holds (--column).</source>
        <translation>Nenhuma coluna contém a cor de uma folha. Use uma linha por folha, com cabeçalhos como reflectance_r, reflectance_g e reflectance_b, ou R400 a R700, ou informe o que uma coluna contém (--column).</translation>
    </message>
    <message>
        <source>No row under the header could be used. Add leaves, or correct the rows that are named.</source>
        <translation>Nenhuma linha abaixo do cabeçalho pôde ser usada. Adicione folhas ou corrija as linhas indicadas.</translation>
    </message>
    <message>
        <source>Always the mean colour</source>
        <translation>Sempre a cor média</translation>
    </message>
    <message>
        <source>Calibration needs at least %1 different samples with chlorophyll, and there are %2. Measure more leaves.</source>
        <translation>A calibração precisa de pelo menos %1 amostras diferentes com clorofila, e há %2. Meça mais folhas.</translation>
    </message>
    <message>
        <source>%1, calibrated (cross-validated)</source>
        <translation>%1, calibrado (validação cruzada)</translation>
    </message>
    <message>
        <source>No leaf has a usable chlorophyll or SPAD value, so there is nothing to simulate. Add a &quot;cab&quot; column, or estimate chlorophyll from the colours with &quot;fit&quot;.</source>
        <translation>Nenhuma folha tem valor utilizável de clorofila ou SPAD, logo não há o que simular. Adicione uma coluna &quot;cab&quot; ou estime a clorofila pelas cores com &quot;fit&quot;.</translation>
    </message>
    <message>
        <source>Measuring the terrain, once</source>
        <translation>Medindo o terreno, uma só vez</translation>
    </message>
    <message>
        <source>Only the overhead view can be a GeoTIFF. Choose that view, or end the name in .png.</source>
        <translation>Só a vista de cima pode ser um GeoTIFF. Escolha essa vista ou termine o nome com .png.</translation>
    </message>
    <message>
        <source>The terrain has no coordinates, so the picture cannot be a GeoTIFF. End the name in .png.</source>
        <translation>O terreno não tem coordenadas, por isso a imagem não pode ser um GeoTIFF. Termine o nome com .png.</translation>
    </message>
    <message>
        <source>A path through the bookmarks needs at least two. Add them under View &gt; Bookmarks.</source>
        <translation>Um trajeto pelos marcadores precisa de pelo menos dois. Adicione-os em Exibir &gt; Marcadores.</translation>
    </message>
    <message>
        <source>The mission has no vehicle %1. Choose one from 1 to %2.</source>
        <translation>A missão não tem o veículo %1. Escolha um de 1 a %2.</translation>
    </message>
    <message>
        <source>The frames would end at %1 s, before they start. Start earlier.</source>
        <translation>Os quadros terminariam em %1 s, antes de começar. Comece mais cedo.</translation>
    </message>
    <message>
        <source>No picture came back.</source>
        <translation>Nenhuma imagem foi retornada.</translation>
    </message>
    <message>
        <source>no OpenGL at all</source>
        <translation>apenas gráficos sem OpenGL</translation>
    </message>
    <message>
        <source>Taking the pictures</source>
        <translation>Capturando as imagens</translation>
    </message>
    <message>
        <source>Finding what can be seen</source>
        <translation>Avaliando o que fica visível</translation>
    </message>
    <message>
        <source>The terrain has no coordinate system, so the pictures have no longitude and latitude.</source>
        <translation>O terreno não tem sistema de coordenadas, por isso as imagens não têm longitude e latitude.</translation>
    </message>
    <message>
        <source>The mosaic has cells of %1 m, coarser than the pictures, to keep its size in bounds.</source>
        <translation>O mosaico tem células de %1 m, com menos detalhe que as imagens, para limitar seu tamanho.</translation>
    </message>
    <message>
        <source>Simulating the mission</source>
        <translation>Simulando a missão</translation>
    </message>
    <message>
        <source>&amp;Bookmarks</source>
        <translation>&amp;Marcadores</translation>
    </message>
    <message>
        <source>&amp;Bookmark this camera…</source>
        <translation>&amp;Marcar esta câmera…</translation>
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
        <translation>Nome:</translation>
    </message>
    <message>
        <source>Camera %1</source>
        <translation>Câmera %1</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Remover</translation>
    </message>
    <message>
        <source>An elevation file, or several tiles</source>
        <translation>Um arquivo de MDE, ou vários tiles</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos os arquivos (*)</translation>
    </message>
    <message>
        <source>About Fieldlight</source>
        <translation>Sobre o Fieldlight</translation>
    </message>
    <message>
        <source>Fieldlight %1 shows what a maize field looks like for a given leaf chemistry.</source>
        <translation>O Fieldlight %1 mostra a aparência de um talhão de milho para uma dada química foliar.</translation>
    </message>
    <message>
        <source>Leaf colours follow PROSPECT-D (Féret et al. 2017), and the lighting Miao et al. 2016. Every picture is a simulation.</source>
        <translation>As cores das folhas seguem o PROSPECT-D (Féret et al. 2017), e a iluminação, Miao et al. 2016. Toda imagem é uma simulação.</translation>
    </message>
    <message>
        <source>Languages other than English are machine-translated.</source>
        <translation>Os idiomas além do inglês são traduzidos por máquina.</translation>
    </message>
    <message>
        <source>OpenGL driver: %1</source>
        <translation>Driver OpenGL: %1</translation>
    </message>
    <message>
        <source>Copy a &amp;diagnostic report</source>
        <translation>Copiar relatório de &amp;diagnóstico</translation>
    </message>
    <message>
        <source>Copied</source>
        <translation>Copiado</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aj&amp;uda</translation>
    </message>
    <message>
        <source>Drag or use the arrow keys to orbit. Drag with the right button, or use W, A, S and D, to pan. Turn the wheel, or use + and -, to zoom. Drop a file on the window to open it.</source>
        <translation>Arraste ou use as setas para orbitar. Arraste com o botão direito, ou use W, A, S e D, para deslocar. Gire a roda, ou use + e -, para o zoom. Solte um arquivo na janela para abri-lo.</translation>
    </message>
    <message>
        <source>Click a leaf to inspect it, or press Enter for the one in the middle. F6 moves between the view and the panels, and Escape dismisses a message.</source>
        <translation>Clique em uma folha para inspecioná-la, ou pressione Enter para a do centro. F6 alterna entre a vista e os painéis, e Esc dispensa uma mensagem.</translation>
    </message>
    <message>
        <source>While walking, W, A, S and D move, Shift runs, and dragging looks around.</source>
        <translation>Ao andar, W, A, S e D movem, Shift corre, e arrastar olha ao redor.</translation>
    </message>
    <message>
        <source>&amp;About Fieldlight</source>
        <translation>&amp;Sobre o Fieldlight</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Igual ao sistema</translation>
    </message>
    <message>
        <source>%1 (machine-translated)</source>
        <translation>%1 (tradução automática)</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>The language changes when you next start Fieldlight.</source>
        <translation>O idioma mudará na próxima vez que você iniciar o Fieldlight.</translation>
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
        <translation>Escuro</translation>
    </message>
    <message>
        <source>The field is level, so there is no terrain to export. Open a DEM first.</source>
        <translation>O talhão é plano, então não há terreno para exportar. Abra primeiro um MDE.</translation>
    </message>
    <message>
        <source>Full rate</source>
        <translation>Dose completa</translation>
    </message>
    <message>
        <source>Two-thirds rate</source>
        <translation>Dois terços da dose</translation>
    </message>
    <message>
        <source>One-third rate</source>
        <translation>Um terço da dose</translation>
    </message>
    <message>
        <source>No nitrogen</source>
        <translation>Sem nitrogênio</translation>
    </message>
    <message>
        <source>It has no effect.</source>
        <translation>Não tem efeito.</translation>
    </message>
    <message>
        <source>What is varied takes its place.</source>
        <translation>O que é variado toma o seu lugar.</translation>
    </message>
    <message>
        <source>--%1 and --%2 would both write this file. Give each its own.</source>
        <translation>--%1 e --%2 gravariam este mesmo arquivo. Dê a cada um o seu.</translation>
    </message>
    <message>
        <source>TABLE|SCENE [options]</source>
        <translation>TABELA|CENA [opções]</translation>
    </message>
    <message>
        <source>Measured leaves</source>
        <translation>Folhas medidas</translation>
    </message>
    <message>
        <source>It is for the sheets of &quot;compare&quot;. A picture has --size.</source>
        <translation>É para as pranchas de &quot;compare&quot;. Uma imagem tem --size.</translation>
    </message>
    <message>
        <source>Keeps these leaves in a .fieldlight scene, which is made if need be.</source>
        <translation>Guarda estas folhas em uma cena .fieldlight, criada se for preciso.</translation>
    </message>
    <message>
        <source>It already keeps the table %1, and a scene holds one. Clear that in the window, or use another scene.</source>
        <translation>Ela já guarda a tabela %1, e uma cena comporta só uma. Limpe-a na janela ou use outra cena.</translation>
    </message>
    <message>
        <source>It was made from the old picture, and a GIS would show it in place of the new one. Remove it.</source>
        <translation>Foi feito a partir da imagem antiga, e um SIG o mostraria no lugar da nova. Remova-o.</translation>
    </message>
    <message>
        <source>This would replace %1, which is being read. Write somewhere else.</source>
        <translation>Isto substituiria %1, que está sendo lido. Grave em outro lugar.</translation>
    </message>
    <message>
        <source>Some panels are the same picture: %1. What differs between them has no effect in this view.</source>
        <translation>Alguns painéis são a mesma imagem: %1. O que difere entre eles não tem efeito nesta vista.</translation>
    </message>
    <message>
        <source>A treatment&apos;s own panel gives it the whole field.</source>
        <translation>O painel de cada tratamento lhe dá o campo inteiro.</translation>
    </message>
    <message>
        <source>The whole plant, from the side</source>
        <translation>A planta inteira, de lado</translation>
    </message>
    <message>
        <source>The whole blade</source>
        <translation>O limbo inteiro</translation>
    </message>
    <message>
        <source>The whole crop (%1), from above</source>
        <translation>A lavoura inteira (%1), de cima</translation>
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
        <translation>&quot;%1&quot; é variado, então &quot;%2&quot; não o define.</translation>
    </message>
    <message>
        <source>Varying &quot;%1&quot; has no effect.</source>
        <translation>Variar &quot;%1&quot; não tem efeito.</translation>
    </message>
    <message>
        <source>The field with its zones</source>
        <translation>O campo com suas zonas</translation>
    </message>
    <message>
        <source>The trial</source>
        <translation>O ensaio</translation>
    </message>
    <message>
        <source>This should be a line number and cells, with tabs between them. Correct it in a text editor.</source>
        <translation>Isto deveria ser um número de linha e células, separados por tabulações. Corrija em um editor de texto.</translation>
    </message>
    <message>
        <source>Photographs</source>
        <translation>Fotografias</translation>
    </message>
    <message>
        <source>Only the PROSPECT-D leaf model has it.</source>
        <translation>Só o modelo de folha PROSPECT-D o tem.</translation>
    </message>
    <message>
        <source>Uniform blades have no textures.</source>
        <translation>Limbos uniformes não têm texturas.</translation>
    </message>
    <message>
        <source>It is for the built-in maize, and a mesh has taken its place.</source>
        <translation>É para o milho embutido, e uma malha tomou o seu lugar.</translation>
    </message>
    <message>
        <source>It is for a plant or canopy mesh, and there is none.</source>
        <translation>É para uma malha de planta ou de dossel, e não há nenhuma.</translation>
    </message>
    <message>
        <source>It is for sown rows, and this picture has none.</source>
        <translation>É para linhas semeadas, e esta imagem não tem nenhuma.</translation>
    </message>
    <message>
        <source>It is for the leaf view.</source>
        <translation>É para a vista de folha.</translation>
    </message>
    <message>
        <source>It is for an elevation file, and there is none.</source>
        <translation>É para um arquivo de elevação, e não há nenhum.</translation>
    </message>
    <message>
        <source>It is for the sample field, and an elevation file has taken its place.</source>
        <translation>É para o campo de exemplo, e um arquivo de elevação tomou o seu lugar.</translation>
    </message>
    <message>
        <source>The boundary says where the crop grows.</source>
        <translation>O limite diz onde a lavoura cresce.</translation>
    </message>
    <message>
        <source>It is for a trial, and no design is chosen.</source>
        <translation>É para um ensaio, e nenhum delineamento foi escolhido.</translation>
    </message>
    <message>
        <source>It is for a trial in randomised blocks.</source>
        <translation>É para um ensaio em blocos casualizados.</translation>
    </message>
    <message>
        <source>The sun&apos;s direction and height are both set by hand.</source>
        <translation>A direção e a altura do sol estão definidas à mão.</translation>
    </message>
    <message>
        <source>It is for path-traced pictures.</source>
        <translation>É para imagens com traçado de caminhos.</translation>
    </message>
    <message>
        <source>There are not two treatments to compare.</source>
        <translation>Não há dois tratamentos para comparar.</translation>
    </message>
    <message>
        <source>It is for treatments that are shown beside each other.</source>
        <translation>É para tratamentos mostrados lado a lado.</translation>
    </message>
    <message>
        <source>It is for treatments that are shown under a wipe.</source>
        <translation>É para tratamentos mostrados com uma cortina.</translation>
    </message>
    <message>
        <source>It is for drones that scout the field.</source>
        <translation>É para drones que vistoriam o campo.</translation>
    </message>
    <message>
        <source>It is for rovers, and there are none.</source>
        <translation>É para robôs, e não há nenhum.</translation>
    </message>
    <message>
        <source>The scene would be larger than %1 MiB, the limit. Clear its measured leaves, or open a smaller table of them.</source>
        <translation>A cena passaria de %1 MiB, o limite. Limpe as folhas medidas ou abra uma tabela menor.</translation>
    </message>
    <message>
        <source>Replace the file?</source>
        <translation>Substituir o arquivo?</translation>
    </message>
    <message>
        <source>%1 already exists. Do you want to replace it?</source>
        <translation>%1 já existe. Deseja substituí-lo?</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tabelas</translation>
    </message>
    <message>
        <source>Meshes</source>
        <translation>Malhas</translation>
    </message>
    <message>
        <source>Polygons</source>
        <translation>Polígonos</translation>
    </message>
    <message>
        <source>Elevation rasters</source>
        <translation>Rasters de elevação</translation>
    </message>
    <message>
        <source>Rasters and points</source>
        <translation>Rasters e pontos</translation>
    </message>
    <message>
        <source>Scenes and exported pictures</source>
        <translation>Cenas e imagens exportadas</translation>
    </message>
    <message>
        <source>Scenes</source>
        <translation>Cenas</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>Figuras</translation>
    </message>
    <message>
        <source>%1 deficiency</source>
        <translation>Deficiência de %1</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Razão</translation>
    </message>
    <message>
        <source>Learns from the rows that have lab values, predicts the others, and reports the cross-validated error.</source>
        <translation>Aprende com as linhas que têm valores de laboratório, prevê as outras e informa o erro por validação cruzada.</translation>
    </message>
    <message>
        <source>Also gives each sample&apos;s chlorophyll as a ratio to this one&apos;s. That needs no grey card.</source>
        <translation>Dá também a clorofila de cada amostra como razão para a desta. Isso não exige cartão cinza.</translation>
    </message>
    <message>
        <source>Date (rows kept together)</source>
        <translation>Data (linhas mantidas juntas)</translation>
    </message>
    <message>
        <source>Photograph</source>
        <translation>Fotografia</translation>
    </message>
    <message>
        <source>The photograph&apos;s grey card or chart</source>
        <translation>O cartão cinza ou a carta de cores da fotografia</translation>
    </message>
    <message>
        <source>Without one, fitting gives only the ratio to a reference leaf in this photograph.</source>
        <translation>Sem isso, o ajuste só dá a razão para uma folha de referência desta fotografia.</translation>
    </message>
    <message>
        <source>Rows that stay uncalibrated, as fewer than %1 with lab values were measured in their way: %2.</source>
        <translation>Linhas que ficam sem calibração, pois menos de %1 com valores de laboratório foram medidas do mesmo modo: %2.</translation>
    </message>
    <message>
        <source>The intervals allow for differences between laboratories and instruments. Calibrating the fits on your own lab values (--calibrate) narrows them.</source>
        <translation>Os intervalos levam em conta as diferenças entre laboratórios e instrumentos. Calibrar os ajustes com seus próprios valores de laboratório (--calibrate) os estreita.</translation>
    </message>
    <message>
        <source>Samples whose chlorophyll cannot be told, as their photograph has no grey card or colour chart: %1. Mark one, or name a well-fed leaf in the same photograph as the reference (--reference) to get the ratio to it.</source>
        <translation>Amostras cuja clorofila não pode ser determinada, pois sua fotografia não tem cartão cinza nem carta de cores: %1. Marque um, ou indique como referência (--reference) uma folha bem nutrida da mesma fotografia para obter a razão para ela.</translation>
    </message>
    <message>
        <source>row</source>
        <translation>linha</translation>
    </message>
    <message>
        <source>date</source>
        <translation>data</translation>
    </message>
    <message>
        <source>plant</source>
        <translation>planta</translation>
    </message>
    <message>
        <source>Calibrated on %1 lab values. Cross-validated in %2 folds by %3: RMSE %L4 µg/cm², with %5% inside their intervals.</source>
        <translation>Calibrado com %1 valores de laboratório. Validação cruzada em %2 grupos por %3: RMSE %L4 µg/cm², com %5% dentro dos seus intervalos.</translation>
    </message>
    <message>
        <source>no grey card or chart</source>
        <translation>sem cartão cinza nem carta</translation>
    </message>
    <message>
        <source>%1: on these leaves the model (ΔE00 %L2) does not beat always guessing their mean colour (%L3).</source>
        <translation>%1: nestas folhas o modelo (ΔE00 %L2) não supera supor sempre a sua cor média (%L3).</translation>
    </message>
    <message>
        <source>Calibrate it before you rely on its colours.</source>
        <translation>Calibre-o antes de confiar nas suas cores.</translation>
    </message>
    <message>
        <source>Mean leaf angle</source>
        <translation>Ângulo foliar médio</translation>
    </message>
    <message>
        <source>Of the blades&apos; area, from level. Upright hybrids have more.</source>
        <translation>Da área dos limbos, a partir da horizontal. Híbridos eretos têm mais.</translation>
    </message>
    <message>
        <source>Bloom</source>
        <translation>Pruína</translation>
    </message>
    <message>
        <source>The share of the light that wax, hairs and dust scatter as white. The default is that of measured maize leaves.</source>
        <translation>A fração da luz que a cera, os pelos e a poeira espalham como branca. O padrão é o de folhas de milho medidas.</translation>
    </message>
    <message>
        <source>Uniform blades have none, and calibrated leaves have their own.</source>
        <translation>Limbos uniformes não têm, e folhas calibradas têm a sua.</translation>
    </message>
    <message>
        <source>Well fed (SPAD 56)</source>
        <translation>Bem nutrida (SPAD 56)</translation>
    </message>
    <message>
        <source>There is no coordinate system, so that of the terrain or the boundary will be taken.</source>
        <translation>Não há sistema de coordenadas, então será usado o do terreno ou o do limite.</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Área</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Camadas</translation>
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
        <translation>Pontos</translation>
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
        <translation>Pixels</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Cores</translation>
    </message>
    <message>
        <source>It is %1.</source>
        <translation>É %1.</translation>
    </message>
    <message>
        <source>Says what a file is, what was assumed of it, and what it can be used for.</source>
        <translation>Diz o que é um arquivo, o que se supôs dele e para que serve.</translation>
    </message>
    <message>
        <source>How many of a 16-bit picture&apos;s bits are in use. Default: the fewest that hold its brightest pixel.</source>
        <translation>Quantos bits de uma imagem de 16 bits são usados. Padrão: o mínimo que comporta o pixel mais claro.</translation>
    </message>
    <message>
        <source>Its part &quot;%1&quot; is damaged or cut short. Copy or download it again.</source>
        <translation>A parte &quot;%1&quot; está danificada ou incompleta. Copie ou baixe de novo.</translation>
    </message>
    <message>
        <source>Spectra</source>
        <translation>Espectros</translation>
    </message>
    <message>
        <source>Tables and spectra</source>
        <translation>Tabelas e espectros</translation>
    </message>
    <message>
        <source>Elevation rasters and points</source>
        <translation>Rasters e pontos de elevação</translation>
    </message>
    <message>
        <source>This is not a whole picture (%1). Use JPEG, PNG, TIFF, WebP or HEIC.</source>
        <translation>Não é uma imagem completa (%1). Use JPEG, PNG, TIFF, WebP ou HEIC.</translation>
    </message>
    <message>
        <source>It has more than %1 points, the limit. Clip it to your area, or thin it.</source>
        <translation>Tem mais de %1 pontos, o limite. Recorte para a sua área ou reduza os pontos.</translation>
    </message>
    <message>
        <source>zone %1</source>
        <translation>zona %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has words in place of numbers (%2 of %3), which are left out. The first is at %4.</source>
        <translation>&quot;%1&quot; tem palavras no lugar de números (%2 de %3), que são omitidas. A primeira está em %4.</translation>
    </message>
    <message>
        <source>%1 m east and %2 m north of the terrain&apos;s centre</source>
        <translation>%1 m a leste e %2 m ao norte do centro do terreno</translation>
    </message>
    <message>
        <source>The points lie on the terrain only with longitude and latitude the other way round, so they are swapped.</source>
        <translation>Os pontos só caem no terreno com a longitude e a latitude invertidas, então são trocadas.</translation>
    </message>
    <message>
        <source>%1 points lie far from the rest, and are left out.</source>
        <translation>%1 pontos estão longe dos demais e são omitidos.</translation>
    </message>
    <message>
        <source>The zones&apos; &quot;%1&quot; is not taken for nitrogen, as they say &quot;%2&quot;.</source>
        <translation>&quot;%1&quot; das zonas não é tomado por nitrogênio, pois elas dizem &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>The zones&apos; &quot;%1&quot; is not taken for nitrogen: at up to %2, it is more likely of seed or lime.</source>
        <translation>&quot;%1&quot; das zonas não é tomado por nitrogênio: com até %2, é mais provável ser de semente ou calcário.</translation>
    </message>
    <message>
        <source>The zones&apos; &quot;%1&quot; is not used: it could be a soil test, where more is better, or a severity, where more is worse.</source>
        <translation>&quot;%1&quot; das zonas não é usado: pode ser uma análise de solo, em que mais é melhor, ou uma severidade, em que mais é pior.</translation>
    </message>
    <message>
        <source>The tiles state different height units. Each is read in its own.</source>
        <translation>Os blocos indicam unidades de altura diferentes. Cada um é lido na sua.</translation>
    </message>
    <message>
        <source>Some tiles state no height unit, and are read in that of the others (%1).</source>
        <translation>Alguns blocos não indicam unidade de altura e são lidos na dos demais (%1).</translation>
    </message>
    <message>
        <source>The colours are read as heights, in the Terrain-RGB code.</source>
        <translation>As cores são lidas como alturas, no código Terrain-RGB.</translation>
    </message>
    <message>
        <source>Of its %1 bands, the first is read as heights. For another, write FILE#BAND.</source>
        <translation>Das %1 bandas, a primeira é lida como alturas. Para outra, escreva FILE#BAND.</translation>
    </message>
    <message>
        <source>The zip holds %1 rasters, and only %2 is read. For another, write FILE#NAME. To join tiles, unpack them into a folder.</source>
        <translation>O zip contém %1 rasters e só %2 é lido. Para outro, escreva FILE#NAME. Para unir blocos, extraia-os em uma pasta.</translation>
    </message>
    <message>
        <source>%1 cells are outliers, %2 m or more from all other ground: one is %3 m, at column %4 and row %5.</source>
        <translation>%1 células são atípicas, a %2 m ou mais do resto do terreno: uma vale %3 m, na coluna %4 e linha %5.</translation>
    </message>
    <message>
        <source>They are treated as nodata.</source>
        <translation>São tratadas como sem dados.</translation>
    </message>
    <message>
        <source>They are kept. If they are spikes, as over water, mark them as nodata in a GIS.</source>
        <translation>São mantidas. Se forem picos, como sobre a água, marque-as como sem dados em um SIG.</translation>
    </message>
    <message>
        <source>No column of these points is called elevation, altitude or z. Name the heights as FILE#COLUMN, or use the points to drive the leaves (--drive).</source>
        <translation>Nenhuma coluna destes pontos se chama elevation, altitude ou z. Indique as alturas como FILE#COLUMN, ou use os pontos para variar as folhas (--drive).</translation>
    </message>
    <message>
        <source>A combine&apos;s heights scatter from pass to pass, so they are averaged over %1 m.</source>
        <translation>As alturas de uma colhedora variam de passada a passada, então tira-se a média em %1 m.</translation>
    </message>
    <message>
        <source>The points with heights are too few, or lie in a line, so they make no ground. Use points from all over the field.</source>
        <translation>Os pontos com altura são poucos ou estão em linha, e não formam terreno. Use pontos de todo o campo.</translation>
    </message>
    <message>
        <source>The ground is gridded from &quot;%1&quot; at %2 points.</source>
        <translation>O terreno é interpolado de &quot;%1&quot; em %2 pontos.</translation>
    </message>
    <message>
        <source>The heights have no unit. A yield monitor&apos;s are often feet: if so, set the height unit (--z-unit ft).</source>
        <translation>As alturas não têm unidade. As de um monitor de colheita costumam ser pés: se for o caso, defina a unidade (--z-unit ft).</translation>
    </message>
    <message>
        <source>The heights are taken as feet, as Ag Leader writes them (--z-unit).</source>
        <translation>As alturas são tomadas em pés, como a Ag Leader as grava (--z-unit).</translation>
    </message>
    <message>
        <source>an elevation model</source>
        <translation>um modelo de elevação</translation>
    </message>
    <message>
        <source>as the terrain (--dem)</source>
        <translation>como terreno (--dem)</translation>
    </message>
    <message>
        <source>a 3D mesh</source>
        <translation>uma malha 3D</translation>
    </message>
    <message>
        <source>as a plant or a canopy (--plant, --canopy)</source>
        <translation>como planta ou dossel (--plant, --canopy)</translation>
    </message>
    <message>
        <source>a boundary</source>
        <translation>um limite</translation>
    </message>
    <message>
        <source>as the boundary (--boundary)</source>
        <translation>como limite (--boundary)</translation>
    </message>
    <message>
        <source>the polygons of zones</source>
        <translation>os polígonos de zonas</translation>
    </message>
    <message>
        <source>as zones (--zones)</source>
        <translation>como zonas (--zones)</translation>
    </message>
    <message>
        <source>a map of values</source>
        <translation>um mapa de valores</translation>
    </message>
    <message>
        <source>to vary the leaves over the field (--drive)</source>
        <translation>para variar as folhas no campo (--drive)</translation>
    </message>
    <message>
        <source>an aerial image</source>
        <translation>uma imagem aérea</translation>
    </message>
    <message>
        <source>as the aerial image (--aerial)</source>
        <translation>como imagem aérea (--aerial)</translation>
    </message>
    <message>
        <source>a table of leaf colours</source>
        <translation>uma tabela de cores de folhas</translation>
    </message>
    <message>
        <source>as measured leaves (validate, fit)</source>
        <translation>como folhas medidas (validate, fit)</translation>
    </message>
    <message>
        <source>a photograph</source>
        <translation>uma fotografia</translation>
    </message>
    <message>
        <source>to measure leaf colours (photo)</source>
        <translation>para medir cores de folhas (photo)</translation>
    </message>
    <message>
        <source>a scene</source>
        <translation>uma cena</translation>
    </message>
    <message>
        <source>as a scene, by opening it</source>
        <translation>como cena, abrindo-o</translation>
    </message>
    <message>
        <source>a colour picture</source>
        <translation>uma imagem colorida</translation>
    </message>
    <message>
        <source>lidar points</source>
        <translation>uma nuvem de pontos lidar</translation>
    </message>
    <message>
        <source>a spectrometer&apos;s file</source>
        <translation>um arquivo de espectrômetro</translation>
    </message>
    <message>
        <source>a colour picture of the land</source>
        <translation>uma imagem colorida do terreno</translation>
    </message>
    <message>
        <source>a colour picture of an index, without its values</source>
        <translation>uma imagem colorida de um índice, sem os valores</translation>
    </message>
    <message>
        <source>a multispectral map</source>
        <translation>um mapa multiespectral</translation>
    </message>
    <message>
        <source>a map of an index</source>
        <translation>um mapa de um índice</translation>
    </message>
    <message>
        <source>a set of points</source>
        <translation>um conjunto de pontos</translation>
    </message>
    <message>
        <source>a set of polygons</source>
        <translation>um conjunto de polígonos</translation>
    </message>
    <message>
        <source>Use it %1.</source>
        <translation>Use-o %1.</translation>
    </message>
    <message>
        <source>, or </source>
        <translation>, ou </translation>
    </message>
    <message>
        <source>This is %1, not %2.</source>
        <translation>Isto é %1, não %2.</translation>
    </message>
    <message>
        <source>The wavelengths are read as micrometres.</source>
        <translation>Os comprimentos de onda são lidos em micrômetros.</translation>
    </message>
    <message>
        <source>It says that it is not sRGB, but has no profile, so it is read as sRGB. Export it with its profile, or mark a colour chart.</source>
        <translation>Diz não ser sRGB, mas não tem perfil, então é lida como sRGB. Exporte-a com o perfil ou marque uma carta de cores.</translation>
    </message>
    <message>
        <source>sRGB (assumed)</source>
        <translation>sRGB (suposto)</translation>
    </message>
    <message>
        <source>its own profile</source>
        <translation>perfil próprio</translation>
    </message>
    <message>
        <source>The picture uses a small part of its 16-bit range: its brightest value is %1. It is read as %2-bit. If that is wrong, give the depth (--bits).</source>
        <translation>A imagem usa pequena parte dos 16 bits: o valor mais alto é %1. É lida como de %2 bits. Se não for, informe a profundidade (--bits).</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2, which is taken to mark a missing value.</source>
        <translation>&quot;%1&quot; é %2, tomado como marca de valor ausente.</translation>
    </message>
    <message>
        <source>The sheet &quot;%1&quot; is joined to it by the leaves&apos; names, for %2 of %3 leaves.</source>
        <translation>A planilha &quot;%1&quot; é unida a ela pelos nomes das folhas, em %2 de %3 folhas.</translation>
    </message>
    <message>
        <source>No sample is called &quot;%1&quot;. Use a name from the id column.</source>
        <translation>Nenhuma amostra se chama &quot;%1&quot;. Use um nome da coluna id.</translation>
    </message>
    <message>
        <source>The colours are read as transmittance, after &quot;%1&quot;.</source>
        <translation>As cores são lidas como transmitância, conforme &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The values are of absorbed light, which gives no colour. Export reflectance or transmittance.</source>
        <translation>Os valores são de luz absorvida, que não dá cor. Exporte refletância ou transmitância.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and the columns numbered like it are averaged.</source>
        <translation>Tira-se a média de &quot;%1&quot; e das colunas numeradas do mesmo modo.</translation>
    </message>
    <message>
        <source>%1 has no unit, and is too high for a fraction, so it is read as %2.</source>
        <translation>%1 não tem unidade e é alta demais para uma fração, então é lida como %2.</translation>
    </message>
    <message>
        <source>%1 more columns are in doubt. &quot;info&quot; lists how each is read.</source>
        <translation>Há dúvidas sobre mais %1 colunas. &quot;info&quot; diz como cada uma é lida.</translation>
    </message>
    <message>
        <source>Rows that sum up others are no leaves, and are left out: %1 in all (%2).</source>
        <translation>Linhas que resumem outras não são folhas e são omitidas: %1 ao todo (%2).</translation>
    </message>
    <message>
        <source>An earlier row has the same name.</source>
        <translation>Uma linha anterior tem o mesmo nome.</translation>
    </message>
    <message>
        <source>The wavelengths run down the rows.</source>
        <translation>Os comprimentos de onda seguem pelas linhas.</translation>
    </message>
    <message>
        <source>%1 values repeat a leaf&apos;s wavelength, and the first of each is used. Add a column that tells the measurements apart.</source>
        <translation>%1 valores repetem um comprimento de onda de uma folha, e usa-se o primeiro. Adicione uma coluna que distinga as medições.</translation>
    </message>
    <message>
        <source>These columns are no leaves, and are left out: %1.</source>
        <translation>Estas colunas não são folhas e são omitidas: %1.</translation>
    </message>
    <message>
        <source>The mesh is compressed with %1. Export it again without compression.</source>
        <translation>A malha está comprimida com %1. Exporte-a de novo sem compressão.</translation>
    </message>
    <message>
        <source>The mesh lies so far from its origin that its coordinates are rounded to about %1 units, which spoils its shape. Export it as OBJ, or move it to the origin.</source>
        <translation>A malha está tão longe da origem que as coordenadas são arredondadas a cerca de %1 unidades, o que estraga a forma. Exporte-a como OBJ ou leve-a à origem.</translation>
    </message>
    <message>
        <source>To choose, write FILE#BAND with one of: %1.</source>
        <translation>Para escolher, escreva FILE#BAND com um de: %1.</translation>
    </message>
    <message>
        <source>It has %1 bands, and does not say which holds the values.</source>
        <translation>Tem %1 bandas e não diz qual contém os valores.</translation>
    </message>
    <message>
        <source>For the NDVI of bands 5 and 3, write FILE#NDVI(5,3).</source>
        <translation>Para o NDVI das bandas 5 e 3, escreva FILE#NDVI(5,3).</translation>
    </message>
    <message>
        <source>Of its %1 bands, &quot;%2&quot; is used.</source>
        <translation>Das %1 bandas, usa-se &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>This is a colour picture of an index, and its values cannot be read from the colours. Export the index itself, as a GeoTIFF with one band.</source>
        <translation>É uma imagem colorida de um índice, e os valores não podem ser lidos das cores. Exporte o próprio índice, como GeoTIFF de uma banda.</translation>
    </message>
    <message>
        <source>It is a colour picture with a palette. The palette&apos;s numbers are used, and may not rise with the values.</source>
        <translation>É uma imagem colorida com paleta. Usam-se os números da paleta, que podem não crescer com os valores.</translation>
    </message>
    <message>
        <source>Its one band has no name, and is taken to be &quot;%1&quot;.</source>
        <translation>A única banda não tem nome e é tomada por &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>It has no band &quot;%1&quot;, nor the bands to make that of. Choose one of: %2.</source>
        <translation>Não tem a banda &quot;%1&quot; nem as bandas para calculá-la. Escolha uma de: %2.</translation>
    </message>
    <message>
        <source>It has no blue band, so the red one stands in for it.</source>
        <translation>Não tem banda azul, então a vermelha a substitui.</translation>
    </message>
    <message>
        <source>Its bands are not named red, green and blue, so the first three are shown as those.</source>
        <translation>As bandas não se chamam vermelho, verde e azul, então as três primeiras são mostradas como tais.</translation>
    </message>
    <message>
        <source>Part of the workbook could not be read (%1). Save it as XLSX or CSV.</source>
        <translation>Não foi possível ler parte da pasta de trabalho (%1). Salve-a como XLSX ou CSV.</translation>
    </message>
    <message>
        <source>Reflectance and transmittance files cannot be read together. Put each kind in a folder of its own.</source>
        <translation>Arquivos de refletância e de transmitância não podem ser lidos juntos. Ponha cada tipo em sua pasta.</translation>
    </message>
    <message>
        <source>The folder holds no .asd, .sig or .sed files. Choose a table, or a folder of spectra.</source>
        <translation>A pasta não tem arquivos .asd, .sig nem .sed. Escolha uma tabela ou uma pasta de espectros.</translation>
    </message>
    <message>
        <source>Only .asd, .sig and .sed files can be read together. Give a table by itself.</source>
        <translation>Só arquivos .asd, .sig e .sed podem ser lidos juntos. Informe uma tabela sozinha.</translation>
    </message>
    <message>
        <source>It holds counts or radiance with no white reference, so a leaf&apos;s reflectance is not known. Export it as reflectance from the instrument&apos;s program.</source>
        <translation>Contém contagens ou radiância sem referência branca, então a refletância não é conhecida. Exporte como refletância no programa do instrumento.</translation>
    </message>
    <message>
        <source>The spectrum is cut short. Copy the file from the instrument again.</source>
        <translation>O espectro está incompleto. Copie de novo o arquivo do instrumento.</translation>
    </message>
    <message>
        <source>The spectrum does not cover 450 to 680 nm, which a colour needs. If the instrument does, the file is cut short: copy it again.</source>
        <translation>O espectro não cobre de 450 a 680 nm, de que uma cor precisa. Se o instrumento cobre, o arquivo está incompleto: copie-o de novo.</translation>
    </message>
    <message>
        <source>There are %1 such rows, on lines %2</source>
        <translation>Há %1 linhas assim, nas linhas %2</translation>
    </message>
    <message>
        <source>The colours are for illuminant %1, and are read as if for D65. Export them for D65.</source>
        <translation>As cores são para o iluminante %1 e são lidas como se fossem para D65. Exporte-as para D65.</translation>
    </message>
    <message>
        <source>The words in brackets in &quot;%1&quot; are not understood, so it is read as: %2. If that is wrong, say what it holds (--column).</source>
        <translation>As palavras entre parênteses em &quot;%1&quot; não são entendidas, então é lida como: %2. Se não for, diga o que contém (--column).</translation>
    </message>
    <message>
        <source>Reflectance or transmittance</source>
        <translation>Refletância ou transmitância</translation>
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
        <translation>&quot;%1&quot; tem marcas de valor ausente (%2), que são omitidas. A primeira é %3, em %4.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has values that no leaf has (%2), which are left out. The first is %3, at %4.</source>
        <translation>&quot;%1&quot; tem valores que nenhuma folha tem (%2), que são omitidos. O primeiro é %3, em %4.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has outliers (%2), which are left out. The first is %3, at %4.</source>
        <translation>&quot;%1&quot; tem valores atípicos (%2), que são omitidos. O primeiro é %3, em %4.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has outliers (%2), which do not count towards its range. The first is %3, at %4.</source>
        <translation>&quot;%1&quot; tem valores atípicos (%2), que não contam para a faixa. O primeiro é %3, em %4.</translation>
    </message>
    <message>
        <source>R, G and B are not used: a MultispeQ counts the ambient light in them, and not the leaf&apos;s colour.</source>
        <translation>R, G e B não são usadas: um MultispeQ conta nelas a luz ambiente, e não a cor da folha.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not used: a leaf clip gives an index of absorbance there, and not an amount.</source>
        <translation>&quot;%1&quot; não é usada: um clipe foliar dá ali um índice de absorbância, e não uma quantidade.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not used, as its number may be a date or a stage. To use it, say what it holds (--column).</source>
        <translation>&quot;%1&quot; não é usada, pois o número pode ser uma data ou um estádio. Para usá-la, diga o que contém (--column).</translation>
    </message>
    <message>
        <source>A wavelength has two columns, and the first is used. If the second is transmittance, put T before its headers.</source>
        <translation>Um comprimento de onda tem duas colunas, e usa-se a primeira. Se a segunda for transmitância, ponha T antes dos cabeçalhos.</translation>
    </message>
    <message>
        <source>It could as well be mg/m².</source>
        <translation>Também poderia ser mg/m².</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not used: it has no unit, and is too low for µg/cm². It may be a ratio, or mg/g. Put the unit in its header.</source>
        <translation>&quot;%1&quot; não é usada: não tem unidade e é baixa demais para µg/cm². Pode ser uma razão, ou mg/g. Ponha a unidade no cabeçalho.</translation>
    </message>
    <message>
        <source>Its grid has cells of no size. Export the task again.</source>
        <translation>A grade tem células sem tamanho. Exporte a tarefa de novo.</translation>
    </message>
    <message>
        <source>Its grid could not be outlined (%1). Export the task with coarser cells.</source>
        <translation>Não foi possível contornar a grade (%1). Exporte a tarefa com células maiores.</translation>
    </message>
    <message>
        <source>The task needs %1, which is not beside it. Bring the whole TASKDATA folder, or its zip.</source>
        <translation>A tarefa precisa de %1, que não está junto dela. Traga toda a pasta TASKDATA, ou o zip.</translation>
    </message>
    <message>
        <source>The task is damaged or cut short (%1). Export it again.</source>
        <translation>A tarefa está danificada ou incompleta (%1). Exporte-a de novo.</translation>
    </message>
    <message>
        <source>A %1 element has &quot;%2&quot; for %3, which cannot be. Export the task again.</source>
        <translation>Um elemento %1 tem &quot;%2&quot; em %3, o que não pode ser. Exporte a tarefa de novo.</translation>
    </message>
    <message>
        <source>The grid %1 does not match its description, or is cut short. Export the task again.</source>
        <translation>A grade %1 não corresponde à descrição ou está incompleta. Exporte a tarefa de novo.</translation>
    </message>
    <message>
        <source>These are lidar points compressed as LAZ. Convert them to LAS, in QGIS or CloudCompare for example.</source>
        <translation>São pontos lidar comprimidos como LAZ. Converta-os para LAS, por exemplo no QGIS ou no CloudCompare.</translation>
    </message>
    <message>
        <source>The LAS file is empty, damaged or cut short. Copy or download it again.</source>
        <translation>O arquivo LAS está vazio, danificado ou incompleto. Copie ou baixe de novo.</translation>
    </message>
    <message>
        <source>No point is classed as ground, so all are used. Any crop, trees or buildings count as ground.</source>
        <translation>Nenhum ponto está classificado como solo, então todos são usados. Lavoura, árvores e prédios contam como solo.</translation>
    </message>
    <message>
        <source>Of %1 points, the %2 that are classed as ground are used.</source>
        <translation>De %1 pontos, usam-se os %2 classificados como solo.</translation>
    </message>
    <message>
        <source>The points are thinned to one in %1.</source>
        <translation>Mantém-se um ponto a cada %1.</translation>
    </message>
    <message>
        <source>There is no header. The columns are read as Ag Leader&apos;s advanced text export.</source>
        <translation>Não há cabeçalho. As colunas são lidas como a exportação de texto avançada da Ag Leader.</translation>
    </message>
    <message>
        <source>There is no header. Column %1 is read as east, and column %2 as north.</source>
        <translation>Não há cabeçalho. A coluna %1 é lida como leste e a %2 como norte.</translation>
    </message>
    <message>
        <source>The row has more cells than the header, and is left out. Look for a stray separator.</source>
        <translation>A linha tem mais células que o cabeçalho e é omitida. Procure um separador a mais.</translation>
    </message>
    <message>
        <source>The latitudes are beyond 90°, so the two columns are taken to be swapped.</source>
        <translation>As latitudes passam de 90°, então as duas colunas são tomadas como trocadas.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is read as latitude, then longitude.</source>
        <translation>&quot;%1&quot; é lida como latitude e depois longitude.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is read as longitude, then latitude.</source>
        <translation>&quot;%1&quot; é lida como longitude e depois latitude.</translation>
    </message>
    <message>
        <source>No row has a usable position under &quot;%1&quot; and &quot;%2&quot;. Write degrees like -93.7237 or 93.7237 W, or head the columns x and y if they are metres.</source>
        <translation>Nenhuma linha tem posição válida sob &quot;%1&quot; e &quot;%2&quot;. Escreva os graus como -93.7237 ou 93.7237 W, ou chame as colunas de x e y se forem metros.</translation>
    </message>
    <message>
        <source>point %1</source>
        <translation>ponto %1</translation>
    </message>
    <message>
        <source>%1 of %2 points have no value for &quot;%3&quot;.</source>
        <translation>%1 de %2 pontos não têm valor de &quot;%3&quot;.</translation>
    </message>
    <message>
        <source>These polygons lie within another, and are left unsown as obstacles: %1.</source>
        <translation>Estes polígonos estão dentro de outro e ficam sem semear, como obstáculos: %1.</translation>
    </message>
    <message>
        <source>These polygons lie within another, and are sown: %1. To leave one out, call it &quot;obstacle&quot;.</source>
        <translation>Estes polígonos estão dentro de outro e são semeados: %1. Para excluir um, chame-o de &quot;obstacle&quot;.</translation>
    </message>
    <message>
        <source>The layer &quot;%1&quot; is read, and not: %2. To choose one, write FILE#LAYER.</source>
        <translation>A camada &quot;%1&quot; é lida, e não: %2. Para escolher uma, escreva FILE#LAYER.</translation>
    </message>
    <message>
        <source>These layers are read together: %1. To choose one, write FILE#LAYER.</source>
        <translation>Estas camadas são lidas juntas: %1. Para escolher uma, escreva FILE#LAYER.</translation>
    </message>
    <message>
        <source>%1 features of &quot;%2&quot; are not points, and are left out.</source>
        <translation>%1 feições de &quot;%2&quot; não são pontos e são omitidas.</translation>
    </message>
    <message>
        <source>%1 features of &quot;%2&quot; are not polygons, and are left out.</source>
        <translation>%1 feições de &quot;%2&quot; não são polígonos e são omitidas.</translation>
    </message>
    <message>
        <source>This is not a whole GeoJSON, shapefile, GeoPackage, KML or ISOXML file. A shapefile needs its .shx, .dbf and .prj beside it.</source>
        <translation>Não é um arquivo GeoJSON, shapefile, GeoPackage, KML ou ISOXML completo. Um shapefile precisa do .shx, .dbf e .prj ao lado.</translation>
    </message>
    <message>
        <source>A floor, slab or pot under the plants is left out.</source>
        <translation>Um piso, uma laje ou um vaso sob as plantas é omitido.</translation>
    </message>
    <message>
        <source>At most %1 things can drive the leaves. Remove one.</source>
        <translation>No máximo %1 coisas podem variar as folhas. Remova uma.</translation>
    </message>
    <message>
        <source>The names in a scene are written in small letters. Correct them in a text editor.</source>
        <translation>Os nomes em uma cena são escritos em minúsculas. Corrija-os em um editor de texto.</translation>
    </message>
    <message>
        <source>This looks like a surface model (DSM) with the crop on it, so maize would be sown on top of the canopy. Use a terrain model (DTM), or a flight over bare soil.</source>
        <translation>Parece um modelo de superfície (DSM) com a lavoura, então o milho seria semeado sobre o dossel. Use um modelo do terreno (DTM) ou um voo sobre solo nu.</translation>
    </message>
    <message>
        <source>The coordinate system looks wrong: it is &quot;%1&quot;, but the coordinates are plainly degrees. They are taken as WGS 84.</source>
        <translation>O sistema de coordenadas parece errado: é &quot;%1&quot;, mas as coordenadas são claramente graus. São tomadas como WGS 84.</translation>
    </message>
    <message>
        <source>The points have no coordinate system, and are taken to be in metres. To give one, write it like EPSG:32615 in a line above the header.</source>
        <translation>Os pontos não têm sistema de coordenadas e são tomados em metros. Para informar um, escreva-o como EPSG:32615 em uma linha acima do cabeçalho.</translation>
    </message>
    <message>
        <source>The terrain has no coordinate system. Its coordinates fit this file&apos;s UTM zone (%1), which is taken.</source>
        <translation>O terreno não tem sistema de coordenadas. As coordenadas cabem na zona UTM deste arquivo (%1), que é usada.</translation>
    </message>
    <message>
        <source>The coordinate system looks wrong. The coordinates are taken as longitude and latitude.</source>
        <translation>O sistema de coordenadas parece errado. As coordenadas são tomadas como longitude e latitude.</translation>
    </message>
    <message>
        <source>There is no coordinate system, so that of the field&apos;s outline is taken.</source>
        <translation>Não há sistema de coordenadas, então usa-se o do contorno do campo.</translation>
    </message>
    <message>
        <source>There is no coordinate system. The coordinates fit the field&apos;s UTM zone (%1), which is taken.</source>
        <translation>Não há sistema de coordenadas. As coordenadas cabem na zona UTM do campo (%1), que é usada.</translation>
    </message>
    <message>
        <source>Column:</source>
        <translation>Coluna:</translation>
    </message>
    <message>
        <source>Layer:</source>
        <translation>Camada:</translation>
    </message>
    <message>
        <source>Band or index:</source>
        <translation>Banda ou índice:</translation>
    </message>
    <message>
        <source>There is no sheet &quot;%1&quot;. Choose one of: %2.</source>
        <translation>Não há planilha &quot;%1&quot;. Escolha uma de: %2.</translation>
    </message>
    <message>
        <source>There is no layer &quot;%1&quot;. Choose one of: %2.</source>
        <translation>Não há camada &quot;%1&quot;. Escolha uma de: %2.</translation>
    </message>
    <message>
        <source>Give --vary or --guide, not both.</source>
        <translation>Informe --vary ou --guide, não ambos.</translation>
    </message>
    <message>
        <source>ear leaf</source>
        <translation>folha da espiga</translation>
    </message>
    <message>
        <source>top collar</source>
        <translation>último colar</translation>
    </message>
    <message>
        <source>The pictures are simulated, and are no diagnosis. Only nitrogen&apos;s extent is tied to measurements; the others follow the descriptions in extension guides.</source>
        <translation>As imagens são simuladas e não são um diagnóstico. Só a extensão do nitrogênio está ligada a medições; as demais seguem as descrições de guias de extensão.</translation>
    </message>
    <message>
        <source>Tell it by: %1</source>
        <translation>Distingue-se por: %1</translation>
    </message>
    <message>
        <source>Confirm it: %1</source>
        <translation>Para confirmar: %1</translation>
    </message>
    <message>
        <source>The V runs down the midrib of the oldest leaves, and the whole plant is pale.</source>
        <translation>O V desce pela nervura central das folhas mais velhas, e a planta toda fica pálida.</translation>
    </message>
    <message>
        <source>A tissue test for N, or SPAD against a well-fed strip; a soil nitrate test.</source>
        <translation>Análise foliar de N, ou SPAD contra uma faixa bem nutrida; análise de nitrato do solo.</translation>
    </message>
    <message>
        <source>Purple with no stripes and little yellow, on a dark green, stunted plant.</source>
        <translation>Roxo sem listras e com pouco amarelo, em planta verde-escura e baixa.</translation>
    </message>
    <message>
        <source>A tissue test and a soil test for P. Cold soil and some hybrids also give purple.</source>
        <translation>Análise foliar e de solo de P. Solo frio e alguns híbridos também dão roxo.</translation>
    </message>
    <message>
        <source>The margins of the oldest leaves scorch, while the midrib zone stays green.</source>
        <translation>As bordas das folhas mais velhas queimam, e a zona da nervura continua verde.</translation>
    </message>
    <message>
        <source>A tissue test and a soil test for K.</source>
        <translation>Análise foliar e de solo de K.</translation>
    </message>
    <message>
        <source>The stripes are on the oldest leaves, and the youngest stay green.</source>
        <translation>As listras estão nas folhas mais velhas, e as mais novas continuam verdes.</translation>
    </message>
    <message>
        <source>A tissue test for Mg; soil pH, which is usually low.</source>
        <translation>Análise foliar de Mg; pH do solo, em geral baixo.</translation>
    </message>
    <message>
        <source>The youngest leaves are the palest, evenly and with no V.</source>
        <translation>As folhas mais novas são as mais pálidas, por igual e sem V.</translation>
    </message>
    <message>
        <source>A tissue test for S, with its ratio of N to S.</source>
        <translation>Análise foliar de S, com a razão de N para S.</translation>
    </message>
    <message>
        <source>A broad white band beside the midrib, near the stem only; the plant is short.</source>
        <translation>Uma faixa branca larga ao lado da nervura, só perto do colmo; a planta é baixa.</translation>
    </message>
    <message>
        <source>A tissue test and a soil test for Zn.</source>
        <translation>Análise foliar e de solo de Zn.</translation>
    </message>
    <message>
        <source>Sharp, unbroken stripes run the whole length of the youngest leaves.</source>
        <translation>Listras nítidas e contínuas percorrem todo o comprimento das folhas mais novas.</translation>
    </message>
    <message>
        <source>Soil pH, which is usually above 7.5; a tissue test of washed leaves.</source>
        <translation>pH do solo, em geral acima de 7,5; análise foliar de folhas lavadas.</translation>
    </message>
    <message>
        <source>The streaks are faint and broken, on young and middle leaves.</source>
        <translation>As estrias são fracas e descontínuas, em folhas novas e médias.</translation>
    </message>
    <message>
        <source>A tissue test for Mn; soil pH and organic matter, which are usually high.</source>
        <translation>Análise foliar de Mn; pH e matéria orgânica do solo, em geral altos.</translation>
    </message>
    <message>
        <source>Sharp white spots in rows on the youngest leaves, whose tips wither.</source>
        <translation>Manchas brancas nítidas em fileiras nas folhas mais novas, cujas pontas secam.</translation>
    </message>
    <message>
        <source>A tissue test for B.</source>
        <translation>Análise foliar de B.</translation>
    </message>
    <message>
        <source>Drought</source>
        <translation>Seca</translation>
    </message>
    <message>
        <source>Blades roll inward and stand up, most of all at the top. The oldest leaves fire: they dry back from the tip with little yellow.</source>
        <translation>As lâminas se enrolam e se erguem, sobretudo no alto. As folhas mais velhas secam a partir da ponta, com pouco amarelo.</translation>
    </message>
    <message>
        <source>The blades are rolled and upright, and old ones dry across their whole width.</source>
        <translation>As lâminas ficam enroladas e eretas, e as velhas secam em toda a largura.</translation>
    </message>
    <message>
        <source>Dig or probe for soil water. Blades that are still rolled in the morning are short of it.</source>
        <translation>Cave ou sonde a água do solo. Se as lâminas continuam enroladas de manhã, falta água.</translation>
    </message>
    <message>
        <source>Blades wither and roll</source>
        <translation>As lâminas murcham e se enrolam</translation>
    </message>
    <message>
        <source>Switch this off to compare colours on blades of one shape.</source>
        <translation>Desligue para comparar cores em lâminas de mesma forma.</translation>
    </message>
    <message>
        <source>The leaf, plant and plate views do not show the field.</source>
        <translation>As vistas de folha, planta e prancha não mostram o campo.</translation>
    </message>
    <message>
        <source>The leaf and plate views have a lamp, and no sky.</source>
        <translation>As vistas de folha e prancha têm uma lâmpada, e não céu.</translation>
    </message>
    <message>
        <source>It is for the leaf and plate views.</source>
        <translation>É para as vistas de folha e prancha.</translation>
    </message>
    <message>
        <source>It is for the leaf, plant and plate views.</source>
        <translation>É para as vistas de folha, planta e prancha.</translation>
    </message>
    <message>
        <source>Plate</source>
        <translation>Prancha</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>Fundo</translation>
    </message>
    <message>
        <source>Behind a plate, a plant or a leaf. Automatic is white, soil and dark grey.</source>
        <translation>Atrás de uma prancha, planta ou folha. Automático é branco, solo e cinza-escuro.</translation>
    </message>
    <message>
        <source>Soil</source>
        <translation>Solo</translation>
    </message>
    <message>
        <source>White</source>
        <translation>Branco</translation>
    </message>
    <message>
        <source>Black</source>
        <translation>Preto</translation>
    </message>
    <message>
        <source>In the leaf and plate views.</source>
        <translation>Nas vistas de folha e prancha.</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>Guia</translation>
    </message>
    <message>
        <source>Makes the sheet a page that shows this disorder beside its look-alikes.</source>
        <translation>Transforma a figura em uma página que mostra este distúrbio ao lado dos parecidos.</translation>
    </message>
    <message>
        <source>This is no kind of file that Fieldlight knows, or it is damaged. Bring a raster, polygons, points, a table, a spectrum, a photograph, a mesh or a scene.</source>
        <translation>Não é nenhum tipo de arquivo que o Fieldlight conheça, ou está danificado. Traga um raster, polígonos, pontos, uma tabela, um espectro, uma fotografia, uma malha ou uma cena.</translation>
    </message>
    <message>
        <source>Or end it in %1.</source>
        <translation>Ou termine-o em %1.</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Parcelas</translation>
    </message>
    <message>
        <source>The ear leaf (leaf %1):</source>
        <translation>A folha da espiga (folha %1):</translation>
    </message>
    <message>
        <source>The top collared leaf (leaf %1):</source>
        <translation>A última folha com colar (folha %1):</translation>
    </message>
    <message>
        <source>Sufficiency</source>
        <translation>Suficiência</translation>
    </message>
    <message>
        <source>[SCENE] [FILE...] -o OUT.pdf [options]</source>
        <translation>[CENA] [ARQUIVO...] -o SAÍDA.pdf [opções]</translation>
    </message>
    <message>
        <source>Draws a one-page map of the field, with its zones, areas and a legend.</source>
        <translation>Desenha um mapa do talhão em uma página, com zonas, áreas e legenda.</translation>
    </message>
    <message>
        <source>The PDF to write.</source>
        <translation>O PDF a gravar.</translation>
    </message>
    <message>
        <source>Nitrogen severity</source>
        <translation>Severidade de nitrogênio</translation>
    </message>
    <message>
        <source>Treatment means</source>
        <translation>Médias por tratamento</translation>
    </message>
    <message>
        <source>This scene has no drone flight. Name a drone map or a table of band means.</source>
        <translation>Esta cena não tem voo de drone. Informe um mapa de drone ou uma tabela de médias por banda.</translation>
    </message>
    <message>
        <source>A table&apos;s means are made already, so it takes no outlines.</source>
        <translation>As médias de uma tabela já estão prontas, então ela não aceita contornos.</translation>
    </message>
    <message>
        <source>The plots&apos; outlines, in any coordinate system.</source>
        <translation>Os contornos das parcelas, em qualquer sistema de coordenadas.</translation>
    </message>
    <message>
        <source>Writes .csv, .xlsx, .gpkg, or the report as .pdf. Repeatable.</source>
        <translation>Grava .csv, .xlsx, .gpkg ou o relatório em .pdf. Pode ser repetido.</translation>
    </message>
    <message>
        <source>Writes the report.</source>
        <translation>Grava o relatório.</translation>
    </message>
    <message>
        <source>Saves a scene with the flight, and its plots as zones.</source>
        <translation>Salva uma cena com o voo, e suas parcelas como zonas.</translation>
    </message>
    <message>
        <source>It is for the page that &quot;map&quot; draws.</source>
        <translation>É para a página que &quot;map&quot; desenha.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; set the same thing, so one would undo the other. Drive only one of them.</source>
        <translation>&quot;%1&quot; e &quot;%2&quot; definem a mesma coisa, então um desfaria o outro. Controle só um.</translation>
    </message>
    <message>
        <source>Sets a leaf or deficiency value over the field, through a curve, as in nitrogen=Rate@100:0.7,150:0. SOURCE is an attribute of the zones, slope, elevation, wetness, RASTER#BAND, or POINTS.csv#COLUMN. &quot;none&quot; removes all. Repeatable.</source>
        <translation>Define um valor de folha ou de deficiência no talhão por meio de uma curva, como em nitrogen=Rate@100:0.7,150:0. SOURCE é um atributo das zonas, slope, elevation, wetness, RASTER#BAND ou POINTS.csv#COLUMN. &quot;none&quot; remove todos. Pode ser repetido.</translation>
    </message>
    <message>
        <source>TABLE [options]</source>
        <translation>TABELA [opções]</translation>
    </message>
    <message>
        <source>Says what is low in a laboratory&apos;s tissue report, and draws a sample&apos;s plant.</source>
        <translation>Diz o que está baixo em uma análise foliar de laboratório e desenha a planta de uma amostra.</translation>
    </message>
    <message>
        <source>The one sample to report, draw or save.</source>
        <translation>A amostra a relatar, desenhar ou salvar.</translation>
    </message>
    <message>
        <source>Draws its plant, as a plate unless --view says otherwise: .png or .jpg.</source>
        <translation>Desenha sua planta, como prancha, a menos que --view diga outra coisa: .png ou .jpg.</translation>
    </message>
    <message>
        <source>Saves a scene with its plant on the sliders.</source>
        <translation>Salva uma cena com sua planta nos controles.</translation>
    </message>
    <message>
        <source>Writes each value with its status.</source>
        <translation>Grava cada valor com seu estado.</translation>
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
        <translation>%1 pol</translation>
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
        <translation>Índice de umidade</translation>
    </message>
    <message>
        <source>The zones&apos; &quot;%1&quot; is not taken for nitrogen: at up to %2, it could be thousands of seeds, or gallons.</source>
        <translation>&quot;%1&quot; das zonas não é tomado como nitrogênio: com até %2, podem ser milhares de sementes ou galões.</translation>
    </message>
    <message>
        <source>Contours every %1</source>
        <translation>Curvas de nível a cada %1</translation>
    </message>
    <message>
        <source>Elevation, ft</source>
        <translation>Altitude, ft</translation>
    </message>
    <message>
        <source>Rates are a scenario, not a recommendation.</source>
        <translation>As doses são um cenário, não uma recomendação.</translation>
    </message>
    <message>
        <source>%1° W</source>
        <translation>%1° O</translation>
    </message>
    <message>
        <source>%1° E</source>
        <translation>%1° L</translation>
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
        <translation>As coordenadas são WGS 84.</translation>
    </message>
    <message>
        <source>The terrain is synthetic, and its coordinates are metres from its centre.</source>
        <translation>O terreno é sintético e suas coordenadas são metros a partir do centro.</translation>
    </message>
    <message>
        <source>Coordinates are the DEM&apos;s own; it names no system.</source>
        <translation>As coordenadas são as do MDE, que não indica nenhum sistema.</translation>
    </message>
    <message>
        <source>The DEM has no coordinates, so these are metres from its centre.</source>
        <translation>O MDE não tem coordenadas, então estas são metros a partir do centro.</translation>
    </message>
    <message>
        <source>No value</source>
        <translation>Sem valor</translation>
    </message>
    <message>
        <source>Maize</source>
        <translation>Milho</translation>
    </message>
    <message>
        <source>%1 smaller zones</source>
        <translation>%1 zonas menores</translation>
    </message>
    <message>
        <source>This is the whole planet, and a map is of a field. Use a DEM of the field.</source>
        <translation>Isto é o planeta inteiro, e um mapa é de um talhão. Use um MDE do talhão.</translation>
    </message>
    <message>
        <source>Sample field</source>
        <translation>Talhão de exemplo</translation>
    </message>
    <message>
        <source>Scale 1:%L1 when printed at full size.</source>
        <translation>Escala 1:%L1 impresso em tamanho real.</translation>
    </message>
    <message>
        <source>Each swatch is the crop as it is drawn at that value, before any shading.</source>
        <translation>Cada amostra de cor é a lavoura tal como é desenhada com esse valor, sem sombreamento.</translation>
    </message>
    <message>
        <source>Small patches, passes and tracks are illustrative.</source>
        <translation>As manchas, as passadas e os rastros são ilustrativos.</translation>
    </message>
    <message>
        <source>The wetness index is ln(a / tan β), from the DEM alone: it knows nothing of soils or drains.</source>
        <translation>O índice de umidade é ln(a / tan β), só a partir do MDE: não considera solos nem drenos.</translation>
    </message>
    <message>
        <source>Sown</source>
        <translation>Semeado</translation>
    </message>
    <message>
        <source>Open water and its banks</source>
        <translation>Água e suas margens</translation>
    </message>
    <message>
        <source>Too steep to sow</source>
        <translation>Íngreme demais</translation>
    </message>
    <message>
        <source>Relief is shaded as on a map, lit from the north-west.</source>
        <translation>O relevo é sombreado como em um mapa, com luz de noroeste.</translation>
    </message>
    <message>
        <source>Heights are exaggerated %L1 times.</source>
        <translation>As alturas estão exageradas %L1 vezes.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; set the same thing, so one would undo the other. Vary only one of them.</source>
        <translation>&quot;%1&quot; e &quot;%2&quot; definem a mesma coisa, então um desfaria o outro. Varie só um.</translation>
    </message>
    <message>
        <source>a tissue report</source>
        <translation>uma análise foliar</translation>
    </message>
    <message>
        <source>a drone map or a table of band means</source>
        <translation>um mapa de drone ou uma tabela de médias por banda</translation>
    </message>
    <message>
        <source>to judge the nitrogen of plots (plots)</source>
        <translation>para avaliar o nitrogênio de parcelas (plots)</translation>
    </message>
    <message>
        <source>a table of plots&apos; band means</source>
        <translation>uma tabela de médias por banda de parcelas</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is &quot;%2&quot;, which is no possible value, so it is left out.</source>
        <translation>&quot;%1&quot; é &quot;%2&quot;, que não é um valor possível, então fica de fora.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; sums up other rows, so it is left out.</source>
        <translation>&quot;%1&quot; resume outras linhas, então fica de fora.</translation>
    </message>
    <message>
        <source>The columns that are read are: %1.</source>
        <translation>As colunas lidas são: %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not the next band. Write them in the file&apos;s order, like blue,green,red,rededge,nir, with - for any other.</source>
        <translation>&quot;%1&quot; não é a banda seguinte. Escreva-as na ordem do arquivo, como blue,green,red,rededge,nir, com - para qualquer outra.</translation>
    </message>
    <message>
        <source>Only the sheet &quot;%1&quot; is read. Save any other flight&apos;s as a file of its own.</source>
        <translation>Só a planilha &quot;%1&quot; é lida. Salve a de qualquer outro voo em um arquivo próprio.</translation>
    </message>
    <message>
        <source>No rows of band means were found. Head them Blue, Green, Red, RedEdge and NIR, or NDRE. If they are only numbered, give their order (--band-order).</source>
        <translation>Não foram encontradas linhas de médias por banda. Use os títulos Blue, Green, Red, RedEdge e NIR, ou NDRE. Se forem só numeradas, informe a ordem (--band-order).</translation>
    </message>
    <message>
        <source>It has only %1 bands. Correct their order (--band-order).</source>
        <translation>Ele só tem %1 bandas. Corrija a ordem (--band-order).</translation>
    </message>
    <message>
        <source>Its pixels have no size. Export it again, with its coordinates.</source>
        <translation>Seus pixels não têm tamanho. Exporte-o de novo com as coordenadas.</translation>
    </message>
    <message>
        <source>Nothing is left of it inside its border.</source>
        <translation>Não sobra nada dela dentro da bordadura.</translation>
    </message>
    <message>
        <source>It is off the map.</source>
        <translation>Está fora do mapa.</translation>
    </message>
    <message>
        <source>It is smaller than the map&apos;s pixels.</source>
        <translation>É menor que os pixels do mapa.</translation>
    </message>
    <message>
        <source>Most of it has no data, or is off the map.</source>
        <translation>A maior parte não tem dados ou está fora do mapa.</translation>
    </message>
    <message>
        <source>No crop is seen in it.</source>
        <translation>Não se vê lavoura nela.</translation>
    </message>
    <message>
        <source>Nothing is left of the plots inside their border. Make it narrower (--buffer).</source>
        <translation>Não sobra nada das parcelas dentro da bordadura. Torne-a mais estreita (--buffer).</translation>
    </message>
    <message>
        <source>None of the plots lies on this map. Check that they are of this field, and their coordinate system.</source>
        <translation>Nenhuma parcela está neste mapa. Verifique se são deste talhão, e o sistema de coordenadas.</translation>
    </message>
    <message>
        <source>It names no coordinate system, so the plots are placed by their numbers alone. Check that they lie where they should.</source>
        <translation>Ele não indica um sistema de coordenadas, então as parcelas são posicionadas só pelos números. Verifique se ficam onde devem.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not four corners in their order round the trial. Write them as &quot;X,Y X,Y X,Y X,Y&quot;.</source>
        <translation>&quot;%1&quot; não são quatro cantos em ordem ao redor do ensaio. Escreva-os como &quot;X,Y X,Y X,Y X,Y&quot;.</translation>
    </message>
    <message>
        <source>%1 of its lines are no samples, or have no values, and are left out: %2.</source>
        <translation>%1 de suas linhas não são amostras ou não têm valores, e ficam de fora: %2.</translation>
    </message>
    <message>
        <source>No unit is given for %1, so %2 is taken, which suits the values. If it is another, put it in the headers.</source>
        <translation>Não há unidade para %1, então usa-se %2, que combina com os valores. Se for outra, coloque-a nos cabeçalhos.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is &quot;%2&quot;, with no limit of detection, so it is not judged. Write the limit, as &lt;0.5.</source>
        <translation>&quot;%1&quot; é &quot;%2&quot;, sem limite de detecção, então não é avaliado. Escreva o limite, como &lt;0.5.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is &quot;%2&quot;, which is no number, so it is left out.</source>
        <translation>&quot;%1&quot; é &quot;%2&quot;, que não é um número, então fica de fora.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2, which no maize leaf has, so it is left out. Check its unit.</source>
        <translation>&quot;%1&quot; é %2, o que nenhuma folha de milho tem, então fica de fora. Verifique a unidade.</translation>
    </message>
    <message>
        <source>No nutrient values were found. Head each column or row with a symbol or a name and its unit, as &quot;N (%)&quot; or &quot;Zinc ppm&quot;.</source>
        <translation>Não foram encontrados valores de nutrientes. Dê a cada coluna ou linha um símbolo ou nome e sua unidade, como &quot;N (%)&quot; ou &quot;Zinc ppm&quot;.</translation>
    </message>
    <message>
        <source>cannot tell</source>
        <translation>indeterminado</translation>
    </message>
    <message>
        <source>no range</source>
        <translation>sem faixa</translation>
    </message>
    <message>
        <source>low</source>
        <translation>baixo</translation>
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
        <translation>Nada está baixo.</translation>
    </message>
    <message>
        <source>Low: %1.</source>
        <translation>Baixo: %1.</translation>
    </message>
    <message>
        <source>High: %1.</source>
        <translation>Alto: %1.</translation>
    </message>
    <message>
        <source>The extent of the symptom is illustrative for %1.</source>
        <translation>A extensão do sintoma é ilustrativa para %1.</translation>
    </message>
    <message>
        <source>No symptom is drawn for %1.</source>
        <translation>Nenhum sintoma é desenhado para %1.</translation>
    </message>
    <message>
        <source>The ranges do not cover the stage %1: they are for the ear leaf at tasselling and silking. Younger leaves hold more of most nutrients, and older ones less.</source>
        <translation>As faixas não cobrem o estádio %1: são para a folha da espiga no pendoamento e embonecamento. Folhas mais novas têm mais da maioria dos nutrientes, e as mais velhas menos.</translation>
    </message>
    <message>
        <source>A limit of detection lies within the sufficient range, so these are not judged: %1.</source>
        <translation>Um limite de detecção cai dentro da faixa de suficiência, então estes não são avaliados: %1.</translation>
    </message>
    <message>
        <source>The ranges are for the ear leaf at tasselling (Campbell 2000, Southern Cooperative Series Bulletin 394). For nutrients other than N, severity is illustrative.</source>
        <translation>As faixas são para a folha da espiga no pendoamento (Campbell 2000, Southern Cooperative Series Bulletin 394). Exceto para N, a severidade é ilustrativa.</translation>
    </message>
    <message>
        <source>Say where its plots are: give a file of their outlines (--zones), or a trial&apos;s four corners, rows and ranges (--corners).</source>
        <translation>Informe onde estão as parcelas: um arquivo de contornos (--zones), ou os quatro cantos, linhas e faixas do ensaio (--corners).</translation>
    </message>
    <message>
        <source>Reading the plots</source>
        <translation>Lendo as parcelas</translation>
    </message>
    <message>
        <source>A border of %1 m is left out of each plot.</source>
        <translation>Uma bordadura de %1 m fica de fora de cada parcela.</translation>
    </message>
    <message>
        <source>A border of a tenth of its width, at most 1 m, is left out of each plot.</source>
        <translation>Uma bordadura de um décimo da largura, de no máximo 1 m, fica de fora de cada parcela.</translation>
    </message>
    <message>
        <source>So are soil and shadow.</source>
        <translation>O solo e a sombra também.</translation>
    </message>
    <message>
        <source>Plots are written as CSV, XLSX, GeoPackage or PDF. End the name in .csv, .xlsx, .gpkg or .pdf.</source>
        <translation>As parcelas são gravadas como CSV, XLSX, GeoPackage ou PDF. Termine o nome em .csv, .xlsx, .gpkg ou .pdf.</translation>
    </message>
    <message>
        <source>A table&apos;s plots have no outlines, so they cannot be a GeoPackage. End the name in .csv or .xlsx.</source>
        <translation>As parcelas de uma tabela não têm contornos, então não podem ser um GeoPackage. Termine o nome em .csv ou .xlsx.</translation>
    </message>
    <message>
        <source>%L1 (%L2 to %L3)</source>
        <translation>%L1 (%L2 a %L3)</translation>
    </message>
    <message>
        <source>Not judged</source>
        <translation>Não avaliada</translation>
    </message>
    <message>
        <source>Well-fed plots that were named have a white outline.</source>
        <translation>As parcelas bem nutridas indicadas têm contorno branco.</translation>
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
        <translation>Vermelho</translation>
    </message>
    <message>
        <source>Red edge</source>
        <translation>Borda do vermelho</translation>
    </message>
    <message>
        <source>Near infrared</source>
        <translation>Infravermelho</translation>
    </message>
    <message>
        <source>Nitrogen status of plots</source>
        <translation>Estado de nitrogênio das parcelas</translation>
    </message>
    <message>
        <source>Judged</source>
        <translation>Avaliadas</translation>
    </message>
    <message>
        <source>Severity ± SE</source>
        <translation>Severidade ± EP</translation>
    </message>
    <message>
        <source>Measured against simulated bands</source>
        <translation>Bandas medidas contra simuladas</translation>
    </message>
    <message>
        <source>Each plot&apos;s band over the reference&apos;s: measured across, and simulated at its severity upward. Plots far from the line differ in a way that nitrogen does not explain.</source>
        <translation>A banda de cada parcela sobre a da referência: medida na horizontal, e simulada com sua severidade na vertical. Parcelas longe da linha diferem de um modo que o nitrogênio não explica.</translation>
    </message>
    <message>
        <source>Made with Fieldlight.</source>
        <translation>Feito com o Fieldlight.</translation>
    </message>
    <message>
        <source>All plots</source>
        <translation>Todas as parcelas</translation>
    </message>
    <message>
        <source>The plots have no column &quot;%1&quot;. Write %2, with one of: %3.</source>
        <translation>As parcelas não têm a coluna &quot;%1&quot;. Escreva %2, com uma de: %3.</translation>
    </message>
    <message>
        <source>No plot has &quot;%1&quot;. Write COLUMN=VALUE; the values of &quot;%2&quot; are: %3.</source>
        <translation>Nenhuma parcela tem &quot;%1&quot;. Escreva COLUMN=VALUE; os valores de &quot;%2&quot; são: %3.</translation>
    </message>
    <message>
        <source>It lacks the bands.</source>
        <translation>Faltam-lhe as bandas.</translation>
    </message>
    <message>
        <source>No well-fed plot was measured with it.</source>
        <translation>Nenhuma parcela bem nutrida foi medida com ela.</translation>
    </message>
    <message>
        <source>There are too few plots to find well-fed ones among. Name them (--reference).</source>
        <translation>Há poucas parcelas para achar entre elas as bem nutridas. Indique-as (--reference).</translation>
    </message>
    <message>
        <source>The canopy is still open, so colour cannot tell nitrogen from soil.</source>
        <translation>O dossel ainda está aberto, então a cor não distingue o nitrogênio do solo.</translation>
    </message>
    <message>
        <source>At this growth stage colour cannot tell. It can from V10 to R5.</source>
        <translation>Neste estádio a cor não permite saber. Ela permite de V10 a R5.</translation>
    </message>
    <message>
        <source>Its canopy is too open for colour to tell.</source>
        <translation>Seu dossel está aberto demais para julgar pela cor.</translation>
    </message>
    <message>
        <source>The well-fed plots differ by more than any shortage would show.</source>
        <translation>As parcelas bem nutridas diferem mais do que qualquer carência mostraria.</translation>
    </message>
    <message>
        <source>Not judged (%1, the first is %2): %3</source>
        <translation>Não avaliadas (%1, a primeira é %2): %3</translation>
    </message>
    <message>
        <source>It has no plots. Check that it has a row for each.</source>
        <translation>Não tem parcelas. Verifique se há uma linha para cada uma.</translation>
    </message>
    <message>
        <source>No well-fed plots are named, so the 95th percentile of greenness stands in for them. If no plot is well fed, every shortage is understated.</source>
        <translation>Não foram indicadas parcelas bem nutridas, então o percentil 95 de verdor as substitui. Se nenhuma estiver bem nutrida, toda carência é subestimada.</translation>
    </message>
    <message>
        <source>The reference is the median of the plots with %1.</source>
        <translation>A referência é a mediana das parcelas com %1.</translation>
    </message>
    <message>
        <source>near infrared ÷ red edge</source>
        <translation>infravermelho próximo ÷ borda do vermelho</translation>
    </message>
    <message>
        <source>near infrared ÷ green</source>
        <translation>infravermelho próximo ÷ verde</translation>
    </message>
    <message>
        <source>near infrared ÷ red</source>
        <translation>infravermelho próximo ÷ vermelho</translation>
    </message>
    <message>
        <source>blue ÷ √(green × red)</source>
        <translation>azul ÷ √(verde × vermelho)</translation>
    </message>
    <message>
        <source>Sufficiency is %1, over the reference&apos;s. Severity is where our canopy model at %2 has that ratio.</source>
        <translation>A suficiência é %1, sobre o da referência. A severidade é aquela com que nosso modelo de dossel em %2 tem essa razão.</translation>
    </message>
    <message>
        <source>No plot can be judged.</source>
        <translation>Nenhuma parcela pode ser avaliada.</translation>
    </message>
    <message>
        <source>Not judged: %1.</source>
        <translation>Não avaliadas: %1.</translation>
    </message>
    <message>
        <source>None of the %1 plots is clearly paler than the well-fed ones.</source>
        <translation>Nenhuma das %1 parcelas é claramente mais pálida que as bem nutridas.</translation>
    </message>
    <message>
        <source>%1 of %2 plots are clearly paler than the well-fed ones, with a median nitrogen severity of %L3.</source>
        <translation>%1 de %2 parcelas são claramente mais pálidas que as bem nutridas, com severidade de nitrogênio mediana de %L3.</translation>
    </message>
    <message>
        <source>A pale plot may be short of sulfur or water, diseased, or a paler hybrid. Colour cannot tell these from nitrogen; a tissue test can help.</source>
        <translation>Uma parcela pálida pode ter falta de enxofre ou água, estar doente ou ser um híbrido mais claro. A cor não os distingue do nitrogênio; uma análise foliar pode ajudar.</translation>
    </message>
    <message>
        <source>Uneven stand</source>
        <translation>Estande desuniforme</translation>
    </message>
    <message>
        <source>Gaps, and in the field and overhead views patches, passes and tracks. The means stay as stated.</source>
        <translation>Falhas e, nas vistas de talhão e de cima, manchas, passadas e rastros. As médias continuam as indicadas.</translation>
    </message>
    <message>
        <source>The synthetic ground that stands in for an elevation file.</source>
        <translation>O terreno sintético que substitui um arquivo de altitude.</translation>
    </message>
    <message>
        <source>A shallow valley</source>
        <translation>Um vale raso</translation>
    </message>
    <message>
        <source>A waterway and a pond</source>
        <translation>Canal e lagoa</translation>
    </message>
    <message>
        <source>Find open water</source>
        <translation>Procurar corpos d&apos;água</translation>
    </message>
    <message>
        <source>Level surfaces with banks all round are drawn as water, and left unsown.</source>
        <translation>Superfícies planas cercadas de margens são desenhadas como água e não são semeadas.</translation>
    </message>
    <message>
        <source>All but the first hide the crop. Wetness is where water gathers, by the lie of the land.</source>
        <translation>Todas, exceto a primeira, ocultam a lavoura. A umidade indica onde a água se acumula, pelo relevo.</translation>
    </message>
    <message>
        <source>Relief shading</source>
        <translation>Sombreamento do relevo</translation>
    </message>
    <message>
        <source>Shades slopes and hollows as a map does; 0 is none. No measurement sees it.</source>
        <translation>Sombreia encostas e baixadas como um mapa; 0 é nenhum. Não afeta nenhuma medição.</translation>
    </message>
    <message>
        <source>It is for SPAD readings, and there is none.</source>
        <translation>É para leituras SPAD, e não há nenhuma.</translation>
    </message>
    <message>
        <source>It is for the field and overhead views.</source>
        <translation>É para as vistas de talhão e de cima.</translation>
    </message>
    <message>
        <source>Coloured ground keeps the colours of its legend.</source>
        <translation>O solo colorido mantém as cores da legenda.</translation>
    </message>
    <message>
        <source>The colorimetric display has a fixed exposure, and no shading of its own.</source>
        <translation>A exibição colorimétrica tem exposição fixa e nenhum sombreamento próprio.</translation>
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
        <translation>A leitura do medidor na folha da espiga ou, antes do pendoamento, na última folha com colar. Define a clorofila e a severidade de nitrogênio.</translation>
    </message>
    <message>
        <source>Leaf nitrogen</source>
        <translation>Nitrogênio foliar</translation>
    </message>
    <message>
        <source>That leaf&apos;s nitrogen, as a share of its dry matter. It sets nitrogen severity.</source>
        <translation>O nitrogênio dessa folha, como fração da matéria seca. Define a severidade de nitrogênio.</translation>
    </message>
    <message>
        <source>Nitrogen rate</source>
        <translation>Dose de nitrogênio</translation>
    </message>
    <message>
        <source>Fertiliser, as N. It sets nitrogen severity: a scenario, not a recommendation.</source>
        <translation>Fertilizante, como N. Define a severidade de nitrogênio: um cenário, não uma recomendação.</translation>
    </message>
    <message>
        <source>Well-fed SPAD</source>
        <translation>SPAD de referência</translation>
    </message>
    <message>
        <source>What your meter reads on a well-fed strip of the same hybrid.</source>
        <translation>O que seu medidor marca em uma faixa bem nutrida do mesmo híbrido.</translation>
    </message>
    <message>
        <source>Optimum rate</source>
        <translation>Dose ótima</translation>
    </message>
    <message>
        <source>The rate beyond which the crop gains nothing.</source>
        <translation>A dose a partir da qual a lavoura nada ganha.</translation>
    </message>
    <message>
        <source>Yield with no fertiliser</source>
        <translation>Produção sem adubo</translation>
    </message>
    <message>
        <source>The soil&apos;s own supply: what an unfertilised strip yields, as a share of a well-fed one.</source>
        <translation>O suprimento do próprio solo: o que produz uma faixa sem adubo, em relação a uma bem nutrida.</translation>
    </message>
    <message>
        <source>Unit of rate maps</source>
        <translation>Unidade das doses</translation>
    </message>
    <message>
        <source>Where a map&apos;s own header does not say, it is taken as kg/ha.</source>
        <translation>Se o cabeçalho do mapa não disser, usa-se kg/ha.</translation>
    </message>
    <message>
        <source>As the map says</source>
        <translation>Conforme o mapa</translation>
    </message>
    <message>
        <source>lb/ac</source>
        <translation>lb/ac</translation>
    </message>
    <message>
        <source>The unit of the nitrogen slider, and of captions and legends.</source>
        <translation>A unidade do controle de nitrogênio, e dos rótulos e legendas.</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>Severidade</translation>
    </message>
    <message>
        <source>%1 is beyond what is drawn at this stage, so the leaf has %2.</source>
        <translation>%1 está além do que é desenhado neste estádio, então a folha tem %2.</translation>
    </message>
    <message>
        <source>Leaf N %1%</source>
        <translation>N foliar %1%</translation>
    </message>
    <message>
        <source>Worse than with no fertiliser</source>
        <translation>Pior que sem adubo</translation>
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
        <translation>As leituras são da folha da espiga.</translation>
    </message>
    <message>
        <source>There is no ear leaf yet, so readings are of the top collared leaf.</source>
        <translation>Ainda não há folha da espiga: as leituras são da última folha com colar.</translation>
    </message>
    <message>
        <source>Rates are a scenario, not a recommendation: the crop gains nothing beyond %1, and with no fertiliser yields %2% of that.</source>
        <translation>As doses são um cenário, não uma recomendação: a lavoura nada ganha além de %1, e sem adubo produz %2% disso.</translation>
    </message>
    <message>
        <source>%1=%2 and %3=%4 contradict each other.</source>
        <translation>%1=%2 e %3=%4 se contradizem.</translation>
    </message>
    <message>
        <source>The first means a nitrogen severity of %1, and the second %2. Give only one.</source>
        <translation>O primeiro implica uma severidade de nitrogênio de %1, e o segundo de %2. Informe só um.</translation>
    </message>
    <message>
        <source>plants/ac</source>
        <translation>plantas/ac</translation>
    </message>
    <message>
        <source>in</source>
        <comment>inches</comment>
        <translation>pol</translation>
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
        <translation>Parcelas por drone</translation>
    </message>
    <message>
        <source>It is for a map, and a table&apos;s means are made already.</source>
        <translation>É para um mapa, e as médias de uma tabela já estão prontas.</translation>
    </message>
    <message>
        <source>The file of outlines says where the plots are.</source>
        <translation>O arquivo de contornos diz onde estão as parcelas.</translation>
    </message>
    <message>
        <source>Drone map or table</source>
        <translation>Mapa de drone ou tabela</translation>
    </message>
    <message>
        <source>Well-fed plots</source>
        <translation>Bem nutridas</translation>
    </message>
    <message>
        <source>Without them, the 95th percentile of greenness stands in.</source>
        <translation>Sem elas, o percentil 95 de verdor as substitui.</translation>
    </message>
    <message>
        <source>Column of flights</source>
        <translation>Coluna de voos</translation>
    </message>
    <message>
        <source>Each of its values has its own reference. A date is found unasked; &quot;none&quot; takes all plots as one flight.</source>
        <translation>Cada um de seus valores tem sua referência. Uma data é detectada sozinha; &quot;none&quot; toma todas as parcelas como um voo.</translation>
    </message>
    <message>
        <source>Order of the bands</source>
        <translation>Ordem das bandas</translation>
    </message>
    <message>
        <source>Plot outlines</source>
        <translation>Contornos das parcelas</translation>
    </message>
    <message>
        <source>Polygons, whose attributes are kept.</source>
        <translation>Polígonos, cujos atributos são mantidos.</translation>
    </message>
    <message>
        <source>Border</source>
        <translation>Bordadura</translation>
    </message>
    <message>
        <source>Left out inside each plot. If not given, a tenth of its width, and at most 1 m.</source>
        <translation>Fica de fora dentro de cada parcela. Se não for dada, um décimo da largura, e no máximo 1 m.</translation>
    </message>
    <message>
        <source>Leave out soil and shadow</source>
        <translation>Excluir solo e sombra</translation>
    </message>
    <message>
        <source>Otherwise every pixel counts.</source>
        <translation>Caso contrário, todos os pixels contam.</translation>
    </message>
    <message>
        <source>Trial&apos;s corners</source>
        <translation>Cantos do ensaio</translation>
    </message>
    <message>
        <source>In their order round it, in the map&apos;s coordinates or as longitude and latitude.</source>
        <translation>Em ordem ao redor dele, nas coordenadas do mapa ou como longitude e latitude.</translation>
    </message>
    <message>
        <source>Rows of plots</source>
        <translation>Linhas de parcelas</translation>
    </message>
    <message>
        <source>From the first corner to the second.</source>
        <translation>Do primeiro canto ao segundo.</translation>
    </message>
    <message>
        <source>Ranges of plots</source>
        <translation>Faixas de parcelas</translation>
    </message>
    <message>
        <source>From the first corner to the last.</source>
        <translation>Do primeiro canto ao último.</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Unidades</translation>
    </message>
    <message>
        <source>Of the window, captions, legends and maps. Files, JSON and options stay metric.</source>
        <translation>Da janela, dos rótulos, das legendas e dos mapas. Arquivos, JSON e opções continuam métricos.</translation>
    </message>
    <message>
        <source>Metric</source>
        <translation>Métricas</translation>
    </message>
    <message>
        <source>US (lb/ac, acres, inches)</source>
        <translation>EUA (lb/ac, acres)</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>North field</source>
        <translation>Talhão norte</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papel</translation>
    </message>
    <message>
        <source>Of the map.</source>
        <translation>Do mapa.</translation>
    </message>
    <message>
        <source>US Letter</source>
        <translation>Carta</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is taken as kilograms of nitrogen a hectare. If it is in lb/ac, say so under Zones (--rate-unit). If it is of a product, give it a curve there (--drive).</source>
        <translation>&quot;%1&quot; é tomado como quilogramas de nitrogênio por hectare. Se estiver em lb/ac, indique em Zonas (--rate-unit). Se for de um produto, dê-lhe ali uma curva (--drive).</translation>
    </message>
    <message>
        <source>The zones&apos; &quot;%1&quot; sets &quot;%2&quot;.</source>
        <translation>&quot;%1&quot; das zonas define &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>%1 looks like open water and its banks, and is left unsown. If it is land, switch off &quot;Find open water&quot; (--no-lakes).</source>
        <translation>%1 parecem ser água e suas margens, e não são semeados. Se for terra, desative &quot;Procurar corpos d&apos;água&quot; (--no-lakes).</translation>
    </message>
    <message>
        <source>%1 is steeper than %2°, and is left unsown. To sow it, raise &quot;Steepest planted slope&quot; (--max-slope).</source>
        <translation>%1 têm mais de %2° e não são semeados. Para semeá-los, aumente &quot;Declive máx. de plantio&quot; (--max-slope).</translation>
    </message>
    <message>
        <source>The DEM is large, so wetness is worked out on cells of %1. For finer ones, cut the DEM to the field and the land that drains to it.</source>
        <translation>O MDE é grande, então a umidade é calculada em células de %1. Para mais detalhe, recorte-o para o talhão e a área que drena para ele.</translation>
    </message>
    <message>
        <source>Following the water</source>
        <translation>Seguindo a água</translation>
    </message>
    <message>
        <source>All of it looks like open water, so nothing is sown. If it is land, switch off &quot;Find open water&quot; (--no-lakes).</source>
        <translation>Tudo parece água, então nada é semeado. Se for terra, desative &quot;Procurar corpos d&apos;água&quot; (--no-lakes).</translation>
    </message>
    <message>
        <source>This scene has no measured leaves. Add some in the window&apos;s Measure workspace and save it, or use --keep-in.</source>
        <translation>Esta cena não tem folhas medidas. Adicione algumas na área Medir da janela e salve-a, ou use --keep-in.</translation>
    </message>
    <message>
        <source>Cover</source>
        <translation>Cobertura</translation>
    </message>
    <message>
        <source>Measured on the plants at a fixed exposure, wherever your camera is. Cover is the share of the sown ground that they hide from above.</source>
        <translation>Medido nas plantas com exposição fixa, onde quer que a câmera esteja. A cobertura é a fração do solo semeado que elas escondem de cima.</translation>
    </message>
    <message>
        <source>A scene holds up to %1 treatments. List fewer values.</source>
        <translation>Uma cena comporta até %1 tratamentos. Liste menos valores.</translation>
    </message>
    <message>
        <source>What the series varies</source>
        <translation>O que a série varia</translation>
    </message>
    <message>
        <source>Values, separated by commas</source>
        <translation>Valores, separados por vírgulas</translation>
    </message>
    <message>
        <source>Type values and press Enter, to add a treatment for each.</source>
        <translation>Digite valores e tecle Enter para adicionar um tratamento para cada um.</translation>
    </message>
    <message>
        <source>The map &quot;%1&quot; sets this, wherever it has a value.</source>
        <translation>O mapa &quot;%1&quot; define isto onde tem valor.</translation>
    </message>
    <message>
        <source>This slider overrides the map &quot;%1&quot;.</source>
        <translation>Este controle prevalece sobre o mapa &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Use the slider</source>
        <translation>Usar o controle</translation>
    </message>
    <message>
        <source>Use the map</source>
        <translation>Usar o mapa</translation>
    </message>
    <message>
        <source>The sliders edit</source>
        <translation>Em edição</translation>
    </message>
    <message>
        <source>A treatment has its own deficiencies and leaf chemistry. Add more under Compare.</source>
        <translation>Um tratamento tem suas próprias deficiências e química foliar. Adicione mais em Comparar.</translation>
    </message>
    <message>
        <source>Healthy tissue, calibrated.</source>
        <translation>Tecido sadio, calibrado.</translation>
    </message>
    <message>
        <source>Healthy tissue.</source>
        <translation>Tecido sadio.</translation>
    </message>
    <message>
        <source>Click a leaf in the view to see its rank, pigments and colours.</source>
        <translation>Clique em uma folha na vista para ver sua posição, seus pigmentos e suas cores.</translation>
    </message>
    <message>
        <source>One page with the whole field from above, its zones, their areas and a legend.</source>
        <translation>Uma página com todo o talhão visto de cima, suas zonas, suas áreas e uma legenda.</translation>
    </message>
    <message>
        <source>%1 × %2 pixels.</source>
        <translation>%1 × %2 pixels.</translation>
    </message>
    <message>
        <source>It prints at %L1 × %L2 mm.</source>
        <translation>É impressa com %L1 × %L2 mm.</translation>
    </message>
    <message>
        <source>%1 panels of the present view, on %L2 × %L3 mm.</source>
        <translation>%1 painéis da vista atual, em %L2 × %L3 mm.</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manual</translation>
    </message>
    <message>
        <source>Start with a &amp;sample</source>
        <translation>Começar com um &amp;exemplo</translation>
    </message>
    <message>
        <source>Mouse and &amp;keys</source>
        <translation>Mouse e &amp;teclas</translation>
    </message>
    <message>
        <source>The model&apos;s colours are off by ΔE00 %L1 on these leaves, where guessing their mean colour is off by %L2.</source>
        <translation>As cores do modelo erram ΔE00 %L1 nestas folhas; supor a cor média delas erra %L2.</translation>
    </message>
    <message>
        <source>%1 matches a leaf with %2 µg/cm² of chlorophyll.</source>
        <translation>%1 corresponde a uma folha com %2 µg/cm² de clorofila.</translation>
    </message>
    <message>
        <source>Lightness</source>
        <translation>Luminosidade</translation>
    </message>
    <message>
        <source>Measured lightness, L*</source>
        <translation>Luminosidade medida, L*</translation>
    </message>
    <message>
        <source>The laboratory&apos;s chlorophyll, µg/cm²</source>
        <translation>Clorofila do laboratório, µg/cm²</translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation>Ajustada</translation>
    </message>
    <message>
        <source>Each sample</source>
        <translation>Cada amostra</translation>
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
        <translation>Folha %1, face inferior, a %2% da base à ponta</translation>
    </message>
    <message>
        <source>Leaf %1, upper face, %2% of the way to the tip</source>
        <translation>Folha %1, face superior, a %2% da base à ponta</translation>
    </message>
    <message>
        <source>Stem, at leaf %1</source>
        <translation>Colmo, na folha %1</translation>
    </message>
    <message>
        <source>Tassel</source>
        <translation>Pendão</translation>
    </message>
    <message>
        <source>Husk</source>
        <translation>Palha da espiga</translation>
    </message>
    <message>
        <source>Silk</source>
        <translation>Estilo-estigma</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Dispensar</translation>
    </message>
    <message>
        <source>The share of a tile&apos;s points that the other methods keep, at a zoom and those above it. Default 2; the two edge collapses go by the error.</source>
        <translation>A parte dos pontos de um bloco que os outros métodos mantêm, em um zoom e nos acima dele. Padrão 2; os dois colapsos de arestas seguem o erro.</translation>
    </message>
    <message>
        <source>This view is written as GeoTIFF, PNG or JPEG. End the name in .tif, .png or .jpg.</source>
        <translation>Esta vista é gravada como GeoTIFF, PNG ou JPEG. Termine o nome em .tif, .png ou .jpg.</translation>
    </message>
    <message>
        <source>Something is amiss on this computer. The report says what.</source>
        <translation>Algo não está certo neste computador. O relatório diz o quê.</translation>
    </message>
    <message>
        <source>Prints the version and the build.</source>
        <translation>Imprime a versão e a compilação.</translation>
    </message>
    <message>
        <source>Prints what a bug report needs: versions, the OpenGL driver, and whether it draws the right colours.</source>
        <translation>Imprime o que um relato de erro precisa: as versões, o driver OpenGL e se ele desenha as cores certas.</translation>
    </message>
    <message>
        <source>Only draws the test frames, and saves them above the path tracer&apos;s.</source>
        <translation>Só desenha os quadros de teste e os salva acima dos do traçador de raios.</translation>
    </message>
    <message>
        <source>Draws without the graphics card.</source>
        <translation>Desenha sem a placa de vídeo.</translation>
    </message>
    <message>
        <source>This scene has zones, outlines or an aerial image of its own, which the plots would replace. Save to another file.</source>
        <translation>Esta cena tem zonas, contornos ou uma imagem aérea próprios, que as parcelas substituiriam. Salve em outro arquivo.</translation>
    </message>
    <message>
        <source>Its growth stage is now the flight&apos;s, %1.</source>
        <translation>Seu estádio agora é o do voo, %1.</translation>
    </message>
    <message>
        <source>Its growth stage is now the sample&apos;s, %1.</source>
        <translation>Seu estádio agora é o da amostra, %1.</translation>
    </message>
    <message>
        <source>These errors are without the scene&apos;s calibration. For calibrated ones, add --calibrate.</source>
        <translation>Estes erros não incluem a calibração da cena. Para obtê-los calibrados, acrescente --calibrate.</translation>
    </message>
    <message>
        <source>Elsewhere: %1</source>
        <translation>No restante: %1</translation>
    </message>
    <message>
        <source>In all panels: %1.</source>
        <translation>Em todos os painéis: %1.</translation>
    </message>
    <message>
        <source>Pigments are given as they would be with no deficiency.</source>
        <translation>Os pigmentos são indicados como seriam sem deficiência.</translation>
    </message>
    <message>
        <source>Treatment %1</source>
        <translation>Tratamento %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; sets &quot;%2&quot; wherever it has a value.</source>
        <translation>&quot;%1&quot; define &quot;%2&quot; onde tem um valor.</translation>
    </message>
    <message>
        <source>The first panel also has: %1.</source>
        <translation>O primeiro painel também tem: %1.</translation>
    </message>
    <message>
        <source>Each has a severity of %1.</source>
        <translation>Cada uma tem severidade de %1.</translation>
    </message>
    <message>
        <source>The crop has: %1.</source>
        <translation>A lavoura tem: %1.</translation>
    </message>
    <message>
        <source>%1 rows by %2 ranges are more than %L3 plots, the limit. Give fewer (--rows and --ranges).</source>
        <translation>%1 linhas por %2 faixas são mais de %L3 parcelas, o limite. Informe menos (--rows e --ranges).</translation>
    </message>
    <message>
        <source>%1, calibrated on other leaves</source>
        <translation>%1, calibrado com outras folhas</translation>
    </message>
    <message>
        <source>A sweep has at most %L1 pictures. Vary fewer values, or draw some at random.</source>
        <translation>Uma varredura tem no máximo %L1 imagens. Varie menos valores ou sorteie algumas.</translation>
    </message>
    <message>
        <source>Fieldlight&apos;s cached copy of it was damaged, so some of the ground is drawn coarser. The copy has been removed: open the DEM again to make a new one.</source>
        <translation>A cópia em cache do Fieldlight estava danificada, por isso parte do terreno é desenhada com menos detalhe. A cópia foi removida: abra o MDE de novo para criar outra.</translation>
    </message>
    <message>
        <source>The graphics driver could not draw the scene (%1). Update the driver, or draw without it: start Fieldlight with --software, or choose that in the Edit menu.</source>
        <translation>O driver gráfico não conseguiu desenhar a cena (%1). Atualize-o ou desenhe sem ele: inicie o Fieldlight com --software, ou escolha isso no menu Editar.</translation>
    </message>
    <message>
        <source>Draw &amp;without the graphics card</source>
        <translation>Desenhar &amp;sem a placa de vídeo</translation>
    </message>
    <message>
        <source>This takes effect when you next start Fieldlight.</source>
        <translation>Isto vale a partir da próxima vez que você iniciar o Fieldlight.</translation>
    </message>
    <message>
        <source>no usable values</source>
        <translation>sem valores utilizáveis</translation>
    </message>
    <message>
        <source>A fault in the program stopped it. Try again, and report this if it returns: %1</source>
        <translation>Uma falha do programa o interrompeu. Tente de novo e relate se ela se repetir: %1</translation>
    </message>
    <message>
        <source>The kernel would not block network connections for this program. Its readers still open local files only.</source>
        <translation>O kernel não bloqueou as conexões de rede deste programa. Seus leitores continuam abrindo apenas arquivos locais.</translation>
    </message>
    <message>
        <source>Name one of the samples: %1.</source>
        <translation>Indique uma das amostras: %1.</translation>
    </message>
    <message>
        <source>its text is not UTF-8</source>
        <translation>seu texto não está em UTF-8</translation>
    </message>
    <message>
        <source>in no zone, so not drawn</source>
        <translation>não está em nenhuma zona, por isso não é desenhado</translation>
    </message>
    <message>
        <source>to see what is low in leaves (tissue)</source>
        <translation>para ver o que está baixo nas folhas (tissue)</translation>
    </message>
    <message>
        <source>a laboratory&apos;s MODUS report</source>
        <translation>um laudo MODUS de laboratório</translation>
    </message>
    <message>
        <source>a soil test</source>
        <translation>uma análise de solo</translation>
    </message>
    <message>
        <source>The row holds units or headers, and no plot, so it is left out.</source>
        <translation>A linha contém unidades ou cabeçalhos, e não uma parcela, por isso é omitida.</translation>
    </message>
    <message>
        <source>All plots have one name, so they are numbered in the file&apos;s order.</source>
        <translation>Todas as parcelas têm o mesmo nome, por isso são numeradas na ordem do arquivo.</translation>
    </message>
    <message>
        <source>%1 are too low for percentages, so they are read as fractions: 0.03 is 3%.</source>
        <translation>%1 são baixos demais para serem porcentagens, por isso são lidos como frações: 0.03 é 3%.</translation>
    </message>
    <message>
        <source>The sheet &quot;%1&quot; is a soil test, and is left out.</source>
        <translation>A planilha &quot;%1&quot; é uma análise de solo e é omitida.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; are the same nutrient. The second is used only where the first is empty.</source>
        <translation>&quot;%1&quot; e &quot;%2&quot; são o mesmo nutriente. A segunda coluna só é usada onde a primeira está vazia.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; are the same nutrient. The second is not used.</source>
        <translation>&quot;%1&quot; e &quot;%2&quot; são o mesmo nutriente. A segunda coluna não é usada.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is an oxide, and is multiplied by %2 to give %3.</source>
        <translation>&quot;%1&quot; é um óxido e é multiplicado por %2 para dar %3.</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>coluna %1</translation>
    </message>
    <message>
        <source>block %1</source>
        <translation>bloco %1</translation>
    </message>
    <message>
        <source>The sheet &quot;%1&quot; names no nutrient, and is left out.</source>
        <translation>A planilha &quot;%1&quot; não cita nenhum nutriente e é omitida.</translation>
    </message>
    <message>
        <source>The text is read as %1. If names look wrong, name the right encoding (--encoding).</source>
        <translation>O texto é lido como %1. Se os nomes parecerem errados, indique a codificação correta (--encoding).</translation>
    </message>
    <message>
        <source>It has a row for each &quot;%1&quot;, and each of those is read as a column.</source>
        <translation>Há uma linha para cada &quot;%1&quot;, e cada um é lido como uma coluna.</translation>
    </message>
    <message>
        <source>The MODUS file is damaged or cut short, or declares a document type. Ask the laboratory for it again, or for a CSV.</source>
        <translation>O arquivo MODUS está danificado ou incompleto, ou declara um tipo de documento. Peça-o de novo ao laboratório, ou peça um CSV.</translation>
    </message>
    <message>
        <source>The MODUS file has no plant samples. Bring the result of a tissue test.</source>
        <translation>O arquivo MODUS não tem amostras de plantas. Traga o resultado de uma análise foliar.</translation>
    </message>
    <message>
        <source>Its soil samples (%1) are left out.</source>
        <translation>Suas amostras de solo (%1) são omitidas.</translation>
    </message>
    <message>
        <source>This is a soil test, and the ranges are for leaves. Bring the laboratory&apos;s plant or tissue report.</source>
        <translation>Isto é uma análise de solo, e as faixas são para folhas. Traga o laudo foliar ou de planta do laboratório.</translation>
    </message>
    <message>
        <source>%1 of its %2 spectra cannot be read, and are left out.</source>
        <translation>Não é possível ler %1 dos seus %2 espectros, que são omitidos.</translation>
    </message>
    <message>
        <source>Hidden sheets are not read: %1. To use one, unhide it.</source>
        <translation>As planilhas ocultas não são lidas: %1. Para usar uma, reexiba-a.</translation>
    </message>
    <message>
        <source>Cells in hidden rows or columns (%1, the first on line %2) are not read. To use them, unhide them or clear the filter.</source>
        <translation>As células de linhas ou colunas ocultas (%1, a primeira na linha %2) não são lidas. Para usá-las, reexiba-as ou limpe o filtro.</translation>
    </message>
    <message>
        <source>Formulas (%1, the first on line %2) have no stored value. Open the workbook in Excel or LibreOffice, and save it again.</source>
        <translation>Há fórmulas (%1, a primeira na linha %2) sem valor salvo. Abra a pasta de trabalho no Excel ou no LibreOffice e salve-a de novo.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no unit, so it is read as %2, which suits the values. If that is wrong, put the unit in its header.</source>
        <translation>&quot;%1&quot; não tem unidade, por isso é lido como %2, o que condiz com os valores. Se não for, ponha a unidade no cabeçalho.</translation>
    </message>
    <message>
        <source>Its coordinate system is not understood, so the points are taken as metres on a plain grid. Put a .prj file beside it.</source>
        <translation>Seu sistema de coordenadas não é reconhecido, por isso os pontos são tomados como metros em uma grade simples. Ponha um arquivo .prj ao lado dele.</translation>
    </message>
    <message>
        <source>the terrain</source>
        <translation>o terreno</translation>
    </message>
    <message>
        <source>the plant</source>
        <translation>a planta</translation>
    </message>
    <message>
        <source>a whole canopy</source>
        <translation>um dossel inteiro</translation>
    </message>
    <message>
        <source>the field&apos;s boundary</source>
        <translation>o limite do campo</translation>
    </message>
    <message>
        <source>the field&apos;s zones</source>
        <translation>as zonas do campo</translation>
    </message>
    <message>
        <source>a map of a value that varies over the field</source>
        <translation>um mapa de um valor que varia no campo</translation>
    </message>
    <message>
        <source>an aerial picture of the ground</source>
        <translation>uma imagem aérea do solo</translation>
    </message>
    <message>
        <source>a drone flight</source>
        <translation>um voo de drone</translation>
    </message>
    <message>
        <source>measured leaves</source>
        <translation>folhas medidas</translation>
    </message>
    <message>
        <source>a photograph of leaves</source>
        <translation>uma fotografia de folhas</translation>
    </message>
    <message>
        <source>Opened %1 as %2.</source>
        <translation>%1 foi aberto como %2.</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 e mais %2</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>Lendo %1</translation>
    </message>
    <message>
        <source>Not judged: its crop is &quot;%1&quot;, and the ranges are for maize.</source>
        <translation>Não avaliada: sua cultura é &quot;%1&quot;, e as faixas são para milho.</translation>
    </message>
    <message>
        <source>No nutrient could be judged.</source>
        <translation>Nenhum nutriente pôde ser avaliado.</translation>
    </message>
    <message>
        <source>Nothing low among %1.</source>
        <translation>Nada baixo entre %1.</translation>
    </message>
    <message>
        <source>Could not be read: %1.</source>
        <translation>Não foi possível ler: %1.</translation>
    </message>
    <message>
        <source>Only a limit is given for %1.</source>
        <translation>Só é dado um limite para %1.</translation>
    </message>
    <message>
        <source>The ranges are not for %1.</source>
        <translation>As faixas não são para %1.</translation>
    </message>
    <message>
        <source>Samples of other crops are not judged: %1. If they are maize, write that under Crop.</source>
        <translation>As amostras de outras culturas não são avaliadas: %1. Se forem de milho, escreva isso na coluna Cultura.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is written in several ways, which are taken as one.</source>
        <translation>&quot;%1&quot; está escrito de várias formas, que são tomadas como uma só.</translation>
    </message>
    <message>
        <source>Text encoding</source>
        <translation>Codificação do texto</translation>
    </message>
    <message>
        <source>Of tables and shapefiles that are not Unicode, where the detected one is wrong.</source>
        <translation>De tabelas e shapefiles que não são Unicode, quando a detectada está errada.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no known encoding. Use a name such as windows-1250, GBK or Shift_JIS.</source>
        <translation>&quot;%1&quot; não é uma codificação conhecida. Use um nome como windows-1250, GBK ou Shift_JIS.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is taken as the mass of nitrogen itself. If it is of a product, give it a curve under Zones (--drive).</source>
        <translation>&quot;%1&quot; é tomado como a massa do próprio nitrogênio. Se for de um produto, dê-lhe uma curva em Zonas (--drive).</translation>
    </message>
    <message>
        <source>Fired leaves</source>
        <translation>Folhas secas</translation>
    </message>
    <message>
        <source>%1 fired below</source>
        <translation>%1 secas abaixo</translation>
    </message>
    <message>
        <source>Youngest leaves first: the whole blade pales to yellow, with stripes and no V. The plant is small and thin.</source>
        <translation>Primeiro nas folhas mais novas: todo o limbo amarelece, com estrias e sem V. A planta fica pequena e fina.</translation>
    </message>
    <message>
        <source>How many of the lower leaves on the plant are less than half green. It sets nitrogen severity.</source>
        <translation>Quantas das folhas inferiores da planta têm menos da metade verde. Define a severidade de nitrogênio.</translation>
    </message>
    <message>
        <source>Fired leaves: %1</source>
        <translation>Folhas secas: %1</translation>
    </message>
    <message>
        <source>The date sets the stage.</source>
        <translation>A data define o estádio.</translation>
    </message>
    <message>
        <source>The crop model takes its place.</source>
        <translation>O modelo de cultura o substitui.</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Primeiro dia</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Último dia</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Dias</translation>
    </message>
    <message>
        <source>Places</source>
        <translation>Locais</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>Estádio</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Data</translation>
    </message>
    <message>
        <source>°C days</source>
        <translation>°C dia</translation>
    </message>
    <message>
        <source>Green LAI</source>
        <translation>IAF verde</translation>
    </message>
    <message>
        <source>There is no season. Give a planting date (--planted), or a crop model (--crop-model).</source>
        <translation>Não há safra. Informe uma data de plantio (--planted) ou um modelo de cultura (--crop-model).</translation>
    </message>
    <message>
        <source>[SCENE] [-o OUT] [options]</source>
        <translation>[CENA] [-o SAÍDA] [opções]</translation>
    </message>
    <message>
        <source>Follows each treatment through a season, and says when its shortage of nitrogen shows.</source>
        <translation>Acompanha cada tratamento ao longo da safra e diz quando a falta de nitrogênio aparece.</translation>
    </message>
    <message>
        <source>The table (.csv), the chart (.pdf) or a film (.mp4).</source>
        <translation>A tabela (.csv), o gráfico (.pdf) ou um vídeo (.mp4).</translation>
    </message>
    <message>
        <source>Green leaf area index</source>
        <translation>Índice de área foliar verde</translation>
    </message>
    <message>
        <source>Shown on a lower leaf</source>
        <translation>Aparece em uma folha baixa</translation>
    </message>
    <message>
        <source>Shown in the canopy</source>
        <translation>Aparece no dossel</translation>
    </message>
    <message>
        <source>Nitrogen put on</source>
        <translation>Nitrogênio aplicado</translation>
    </message>
    <message>
        <source>A season is written as a table, a chart or a film. End the name in .csv, .pdf or .mp4.</source>
        <translation>Uma safra é gravada como tabela, gráfico ou vídeo. Termine o nome em .csv, .pdf ou .mp4.</translation>
    </message>
    <message>
        <source>Season</source>
        <translation>Safra</translation>
    </message>
    <message>
        <source>Following the season</source>
        <translation>Acompanhando a safra</translation>
    </message>
    <message>
        <source>First seen on a lower leaf: %1. In the canopy: %2.</source>
        <translation>Vista primeiro em uma folha baixa: %1. No dossel: %2.</translation>
    </message>
    <message>
        <source>Yield: %1% of a well-fed crop&apos;s.</source>
        <translation>Produtividade: %1% da de uma lavoura bem nutrida.</translation>
    </message>
    <message>
        <source>A shortage shows on a lower leaf once %1% less of that leaf is green than on a well-fed plant. It shows in the canopy once the colour from above differs by ΔE00 %2.</source>
        <translation>Uma falta aparece em uma folha baixa quando essa folha tem %1% menos verde que em uma planta bem nutrida. Aparece no dossel quando a cor vista de cima difere em ΔE00 %2.</translation>
    </message>
    <message>
        <source>Weather</source>
        <translation>Clima</translation>
    </message>
    <message>
        <source>A film is written as MP4. End the name in .mp4.</source>
        <translation>Um vídeo é gravado como MP4. Termine o nome em .mp4.</translation>
    </message>
    <message>
        <source>daily weather</source>
        <translation>dados diários do clima</translation>
    </message>
    <message>
        <source>as a season&apos;s weather (--weather)</source>
        <translation>como o clima de uma safra (--weather)</translation>
    </message>
    <message>
        <source>a run of DSSAT</source>
        <translation>uma simulação do DSSAT</translation>
    </message>
    <message>
        <source>as a season&apos;s crop model (--crop-model)</source>
        <translation>como o modelo de cultura de uma safra (--crop-model)</translation>
    </message>
    <message>
        <source>The mesh is cut short: it ends within a triangle. Copy or download it again.</source>
        <translation>A malha está cortada: termina dentro de um triângulo. Copie-a ou baixe-a de novo.</translation>
    </message>
    <message>
        <source>It has no run of DSSAT. Choose the PlantGro.OUT that DSSAT wrote.</source>
        <translation>Não contém nenhuma simulação do DSSAT. Escolha o PlantGro.OUT que o DSSAT gravou.</translation>
    </message>
    <message>
        <source>It has no column %1. Choose the PlantGro.OUT of a run of maize.</source>
        <translation>Não tem a coluna %1. Escolha o PlantGro.OUT de uma simulação de milho.</translation>
    </message>
    <message>
        <source>%1 is not a number from 0 to %2. Run DSSAT again, or correct it.</source>
        <translation>%1 não é um número de 0 a %2. Execute o DSSAT de novo ou corrija-o.</translation>
    </message>
    <message>
        <source>Its day does not follow the one above. Run DSSAT again, or correct it.</source>
        <translation>Seu dia não vem depois do de cima. Execute o DSSAT de novo ou corrija-o.</translation>
    </message>
    <message>
        <source>Run %1 has fewer than two days. Choose another run.</source>
        <translation>A simulação %1 tem menos de dois dias. Escolha outra.</translation>
    </message>
    <message>
        <source>It has %1 runs, and the first is used. Name another after the file, as in %2.</source>
        <translation>Tem %1 simulações, e a primeira é usada. Indique outra após o arquivo, como em %2.</translation>
    </message>
    <message>
        <source>Its dates could have the day or the month first. Write them like 2026-05-01.</source>
        <translation>Nas datas, o dia ou o mês poderia vir primeiro. Escreva-as como 2026-05-01.</translation>
    </message>
    <message>
        <source>It has no header with a date, a maximum and a minimum temperature. Name those columns Date, Tmax and Tmin.</source>
        <translation>Não tem um cabeçalho com data, temperatura máxima e mínima. Chame essas colunas de Date, Tmax e Tmin.</translation>
    </message>
    <message>
        <source>It states no unit of temperature. By its values, they are in %1.</source>
        <translation>Não informa a unidade de temperatura. Pelos valores, estão em %1.</translation>
    </message>
    <message>
        <source>It has the weather of several places: %1. Name one after the file, as in %2.</source>
        <translation>Tem o clima de vários locais: %1. Indique um após o arquivo, como em %2.</translation>
    </message>
    <message>
        <source>A temperature is not a number. Correct it, or leave it empty.</source>
        <translation>Uma temperatura não é um número. Corrija-a ou deixe-a vazia.</translation>
    </message>
    <message>
        <source>No weather has %1 °C. Correct it, or put the unit in the header, as in &quot;Tmax (°F)&quot;.</source>
        <translation>O clima nunca dá %1 °C. Corrija ou ponha a unidade no cabeçalho, como em &quot;Tmax (°F)&quot;.</translation>
    </message>
    <message>
        <source>The minimum is above the maximum. Correct them, or leave them empty.</source>
        <translation>A mínima está acima da máxima. Corrija-as ou deixe-as vazias.</translation>
    </message>
    <message>
        <source>Its date cannot be read. Write it like 2026-05-01.</source>
        <translation>Não é possível ler a data. Escreva-a como 2026-05-01.</translation>
    </message>
    <message>
        <source>%1 is there twice, with other temperatures. Give one row for each day.</source>
        <translation>%1 aparece duas vezes, com outras temperaturas. Dê uma linha para cada dia.</translation>
    </message>
    <message>
        <source>No day under this header has both temperatures. Choose another file.</source>
        <translation>Nenhum dia sob este cabeçalho tem as duas temperaturas. Escolha outro arquivo.</translation>
    </message>
    <message>
        <source>Place:</source>
        <translation>Local:</translation>
    </message>
    <message>
        <source>Run:</source>
        <translation>Simulação:</translation>
    </message>
    <message>
        <source>the season&apos;s weather</source>
        <translation>o clima da safra</translation>
    </message>
    <message>
        <source>the season&apos;s crop model</source>
        <translation>o modelo de cultura da safra</translation>
    </message>
    <message>
        <source>It is for a season, and there is no planting date.</source>
        <translation>É para uma safra, e não há data de plantio.</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 em %2</translation>
    </message>
    <message>
        <source>Both set the nitrogen. Give only one.</source>
        <translation>Ambos definem o nitrogênio. Informe apenas um.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date. Write it like 2026-05-01.</source>
        <translation>&quot;%1&quot; não é uma data. Escreva-a como 2026-05-01.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no date. Write it like %2.</source>
        <translation>&quot;%1&quot; não tem data. Escreva como %2.</translation>
    </message>
    <message>
        <source>Later nitrogen</source>
        <translation>Nitrogênio posterior</translation>
    </message>
    <message>
        <source>Applications of N in kg/ha, each with its date, on top of the rate at planting. Join several with +. With no planting date, only their sum counts.</source>
        <translation>Aplicações de N em kg/ha, cada uma com sua data, além da dose no plantio. Junte várias com +. Sem data de plantio, só a soma conta.</translation>
    </message>
    <message>
        <source>Stages seen</source>
        <translation>Estádios observados</translation>
    </message>
    <message>
        <source>Stages that you saw in the field, each with its date. The season passes through them. Join several with +.</source>
        <translation>Estádios que você viu no campo, cada um com sua data. A safra passa por eles. Junte vários com +.</translation>
    </message>
    <message>
        <source>Planted</source>
        <translation>Plantio</translation>
    </message>
    <message>
        <source>Starts a season. The weather then gives each day&apos;s stage, and a shortage of nitrogen develops over time.</source>
        <translation>Inicia uma safra. O clima dá então o estádio de cada dia, e a falta de nitrogênio se desenvolve com o tempo.</translation>
    </message>
    <message>
        <source>Daily maximum and minimum temperatures. Of several places, name one as FILE#PLACE. With none, a synthetic Corn Belt year stands in.</source>
        <translation>Temperaturas máximas e mínimas diárias. Se houver vários locais, indique um como ARQUIVO#LOCAL. Sem arquivo, usa-se um ano sintético do Cinturão do Milho.</translation>
    </message>
    <message>
        <source>Relative maturity</source>
        <translation>Maturidade relativa</translation>
    </message>
    <message>
        <source>The hybrid&apos;s rating. With none it is 110, as is usual in the Corn Belt.</source>
        <translation>A do híbrido. Se não for informada, é 110, o usual no Cinturão do Milho.</translation>
    </message>
    <message>
        <source>days</source>
        <translation>dias</translation>
    </message>
    <message>
        <source>Crop model</source>
        <translation>Modelo de cultura</translation>
    </message>
    <message>
        <source>DSSAT&apos;s PlantGro.OUT, as FILE or FILE#RUN. Its leaf number, leaf area and nitrogen stress make the season.</source>
        <translation>O PlantGro.OUT do DSSAT, como ARQUIVO ou ARQUIVO#SIMULAÇÃO. Seu número de folhas, área foliar e estresse de nitrogênio formam a safra.</translation>
    </message>
    <message>
        <source>The day of the season that is drawn. With none, it is the day on which the crop reaches the growth stage.</source>
        <translation>O dia da safra que é desenhado. Se não for informado, é o dia em que a lavoura atinge o estádio.</translation>
    </message>
    <message>
        <source>not yet up</source>
        <translation>ainda não emergiu</translation>
    </message>
    <message>
        <source>synthetic weather</source>
        <translation>clima sintético</translation>
    </message>
    <message>
        <source>The crop model sets the stage, the leaf area and the nitrogen of every treatment.</source>
        <translation>O modelo de cultura define o estádio, a área foliar e o nitrogênio de todos os tratamentos.</translation>
    </message>
    <message>
        <source>The weather is a synthetic Corn Belt year.</source>
        <translation>O clima é um ano sintético do Cinturão do Milho.</translation>
    </message>
    <message>
        <source>From %1 on, the weather is a synthetic Corn Belt year.</source>
        <translation>A partir de %1, o clima é um ano sintético do Cinturão do Milho.</translation>
    </message>
    <message>
        <source>The season has no water balance and no losses of nitrogen: it is a scenario, not a recommendation.</source>
        <translation>A safra não tem balanço hídrico nem perdas de nitrogênio: é um cenário, não uma recomendação.</translation>
    </message>
    <message>
        <source>The weather will be used once there is a planting date.</source>
        <translation>O clima será usado quando houver uma data de plantio.</translation>
    </message>
    <message>
        <source>The season runs from %1 to %2.</source>
        <translation>A safra vai de %1 a %2.</translation>
    </message>
    <message>
        <source>%1 is outside it, so the nearest day is drawn.</source>
        <translation>%1 fica fora dela, então o dia mais próximo é desenhado.</translation>
    </message>
    <message>
        <source>The nitrogen of %1 counts in full at planting.</source>
        <translation>O nitrogênio de %1 conta por inteiro no plantio.</translation>
    </message>
    <message>
        <source>The nitrogen of %1 comes too late to count.</source>
        <translation>O nitrogênio de %1 chega tarde demais para contar.</translation>
    </message>
    <message>
        <source>It runs from %1 to %2, and the crop needs weather from %3. Check the planting date, or choose another file.</source>
        <translation>Vai de %1 a %2, e a lavoura precisa do clima desde %3. Confira a data de plantio ou escolha outro arquivo.</translation>
    </message>
    <message>
        <source>After this line it has no temperatures from %1 to %2. Gaps of up to %3 days are filled. Fill this one from a station nearby.</source>
        <translation>Após esta linha não há temperaturas de %1 a %2. Lacunas de até %3 dias são preenchidas. Preencha esta com uma estação próxima.</translation>
    </message>
    <message>
        <source>These days have no temperatures, and are filled in from the days on either side: %1.</source>
        <translation>Estes dias não têm temperaturas e são preenchidos com os dias de cada lado: %1.</translation>
    </message>
    <message>
        <source>%1 cannot have been seen on %2. Observed stages must come in their order, on different days, and within %3 days after planting.</source>
        <translation>%1 não pode ter sido visto em %2. Os estádios observados devem vir em ordem, em dias diferentes e até %3 dias após o plantio.</translation>
    </message>
    <message>
        <source>A frost ends the season on %1, before black layer.</source>
        <translation>Uma geada encerra a safra em %1, antes da camada preta.</translation>
    </message>
    <message>
        <source>The weather is too cool to reach black layer in %1 days. Check the planting date.</source>
        <translation>O clima é frio demais para chegar à camada preta em %1 dias. Confira a data de plantio.</translation>
    </message>
    <message>
        <source>The run ends %1 days after planting. Choose a run of one season.</source>
        <translation>A simulação termina %1 dias após o plantio. Escolha uma de uma só safra.</translation>
    </message>
    <message>
        <source>Half rate</source>
        <translation>Meia dose</translation>
    </message>
    <message>
        <source>Late side-dressing</source>
        <translation>Cobertura tardia</translation>
    </message>
    <message>
        <source>Give one picture. Only --auto takes several, or a folder.</source>
        <translation>Informe uma imagem. Só --auto aceita várias, ou uma pasta.</translation>
    </message>
    <message>
        <source>Add --auto to find the leaves, --patch to outline one, or --match to hold a blade against the symptoms.</source>
        <translation>Acrescente --auto para encontrar as folhas, --patch para contornar uma, ou --match para comparar uma lâmina com os sintomas.</translation>
    </message>
    <message>
        <source>Give one table of meter readings.</source>
        <translation>Informe uma só tabela de leituras do medidor.</translation>
    </message>
    <message>
        <source>Give the pictures, or their folder, with the meter readings.</source>
        <translation>Informe as imagens, ou a pasta delas, junto com as leituras do medidor.</translation>
    </message>
    <message>
        <source>Finding leaves</source>
        <translation>Procurando folhas</translation>
    </message>
    <message>
        <source>--%1 needs --%2.</source>
        <translation>--%1 precisa de --%2.</translation>
    </message>
    <message>
        <source>Choose one of --auto, --match and --patch.</source>
        <translation>Escolha só uma entre --auto, --match e --patch.</translation>
    </message>
    <message>
        <source>PICTURE...|FOLDER [READINGS] --auto|--match|--patch OUTLINE [options]</source>
        <translation>IMAGEM...|PASTA [LEITURAS] --auto|--match|--patch CONTORNO [opções]</translation>
    </message>
    <message>
        <source>Measures the leaves in photographs, or finds the deficiency that a blade resembles.</source>
        <translation>Mede as folhas em fotografias, ou acha a deficiência com que uma lâmina se parece.</translation>
    </message>
    <message>
        <source>Finds the leaves and any colour chart. A table of meter readings among the files is joined by the pictures&apos; names.</source>
        <translation>Encontra as folhas e a cartela de cores, se houver. Uma tabela de leituras do medidor entre os arquivos é ligada pelo nome das imagens.</translation>
    </message>
    <message>
        <source>Takes the white background as the card, where there is no other.</source>
        <translation>Toma o fundo branco como cartão, onde não houver outro.</translation>
    </message>
    <message>
        <source>Writes each picture there, with what was found and a map of chlorophyll.</source>
        <translation>Grava ali cada imagem, com o que foi encontrado e um mapa de clorofila.</translation>
    </message>
    <message>
        <source>Holds one blade against the simulated symptoms.</source>
        <translation>Compara uma lâmina com os sintomas simulados.</translation>
    </message>
    <message>
        <source>Points along its midrib, from the base to the tip. Default: the largest leaf on a plain background.</source>
        <translation>Pontos ao longo da nervura central, da base à ponta. Padrão: a maior folha sobre um fundo liso.</translation>
    </message>
    <message>
        <source>The part of the blade that is marked. Default: as its outline suggests.</source>
        <translation>A parte da lâmina que está marcada. Padrão: a que o contorno sugere.</translation>
    </message>
    <message>
        <source>Whether it is a lower or an upper leaf. Default: both are tried.</source>
        <translation>Se é uma folha de baixo ou de cima. Padrão: as duas são testadas.</translation>
    </message>
    <message>
        <source>Your own words, for the reply.</source>
        <translation>Suas próprias palavras, para a resposta.</translation>
    </message>
    <message>
        <source>Writes the blade beside its three best matches, each at three severities.</source>
        <translation>Grava a lâmina ao lado das três mais parecidas, cada uma em três severidades.</translation>
    </message>
    <message>
        <source>With --match, --keep-in puts the best match on the sliders. This puts the blade&apos;s own pigments on the plant instead.</source>
        <translation>Com --match, --keep-in põe a mais parecida nos controles. Isto põe, em vez disso, os pigmentos da lâmina na planta.</translation>
    </message>
    <message>
        <source>Writes the table there, and not to standard output. With --match, it writes the reply, as PNG or JPEG.</source>
        <translation>Grava a tabela ali, e não na saída padrão. Com --match, grava a resposta, como PNG ou JPEG.</translation>
    </message>
    <message>
        <source>a table of meter readings for photographs</source>
        <translation>uma tabela de leituras do medidor para fotografias</translation>
    </message>
    <message>
        <source>a folder of pictures</source>
        <translation>uma pasta de imagens</translation>
    </message>
    <message>
        <source>These are meter readings, with no colours. Open their photographs with them (photo --auto).</source>
        <translation>Estas são leituras do medidor, sem cores. Abra as fotografias junto com elas (photo --auto).</translation>
    </message>
    <message>
        <source>a whole blade</source>
        <translation>uma lâmina inteira</translation>
    </message>
    <message>
        <source>the base of a blade</source>
        <translation>a base de uma lâmina</translation>
    </message>
    <message>
        <source>the middle of a blade</source>
        <translation>o meio de uma lâmina</translation>
    </message>
    <message>
        <source>the tip of a blade</source>
        <translation>a ponta de uma lâmina</translation>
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
        <translation>O mais parecido: %1, %2. É uma semelhança, não um diagnóstico.</translation>
    </message>
    <message>
        <source>No pattern of a deficiency shows. A blade that is evenly pale can still be short, so compare it with a well-fed one.</source>
        <translation>Não aparece o padrão de nenhuma deficiência. Uma lâmina pálida por igual ainda pode ter carência; compare-a com uma bem nutrida.</translation>
    </message>
    <message>
        <source>Nothing fits. The blade has spots or lesions, which are not a deficiency. Look for a disease, a pest or spray damage.</source>
        <translation>Nada coincide. A lâmina tem manchas ou lesões, que não são deficiência. Procure doença, praga ou dano por pulverização.</translation>
    </message>
    <message>
        <source>Nothing fits. No living tissue shows, so there is no pattern to read. Try the next leaf up.</source>
        <translation>Nada coincide. Não aparece tecido vivo, então não há padrão para ler. Tente a folha de cima.</translation>
    </message>
    <message>
        <source>Nothing fits: its pattern is like no deficiency&apos;s. Check the outline, try even shade, or look for a disease or injury.</source>
        <translation>Nada coincide: o padrão não se parece com o de nenhuma deficiência. Confira o contorno, tente sombra uniforme, ou procure doença ou dano.</translation>
    </message>
    <message>
        <source>No blade was found. Mark its midrib from the base to the tip, or lay it on a plain background.</source>
        <translation>Nenhuma lâmina foi encontrada. Marque a nervura central da base à ponta, ou coloque-a sobre um fundo liso.</translation>
    </message>
    <message>
        <source>By its outline it is taken as %1.</source>
        <translation>Pelo contorno, é tomada como %1.</translation>
    </message>
    <message>
        <source>The signs of both old and young leaves were tried. Saying which it is rules out about half.</source>
        <translation>Foram testados os sinais de folhas velhas e novas. Dizer qual é descarta cerca da metade.</translation>
    </message>
    <message>
        <source>Its margins are partly outside the picture, and they tell several deficiencies apart.</source>
        <translation>As margens ficam em parte fora da imagem, e elas distinguem várias deficiências.</translation>
    </message>
    <message>
        <source>The largest of %1 leaves was taken. To choose another, mark its midrib.</source>
        <translation>Foi tomada a maior de %1 folhas. Para escolher outra, marque a nervura central dela.</translation>
    </message>
    <message>
        <source>The sign: %1</source>
        <translation>O sinal: %1</translation>
    </message>
    <message>
        <source>To confirm it: %1</source>
        <translation>Para confirmar: %1</translation>
    </message>
    <message>
        <source>Your leaf</source>
        <translation>Sua folha</translation>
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
        <translation>Comparada com folhas de milho simuladas pelo Fieldlight.</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Cartela</translation>
    </message>
    <message>
        <source>Grey card</source>
        <translation>Cartão cinza</translation>
    </message>
    <message>
        <source>No leaf was found. Lay leaves apart on a plain background, or outline them.</source>
        <translation>Nenhuma folha foi encontrada. Coloque as folhas separadas sobre um fundo liso, ou contorne-as.</translation>
    </message>
    <message>
        <source>The background is not plain, so it cannot stand for a card, and only the leaf in the middle was looked for. Check its outline.</source>
        <translation>O fundo não é liso, então não pode servir de cartão, e só a folha do centro foi procurada. Confira o contorno dela.</translation>
    </message>
    <message>
        <source>If the background is white paper, it can stand for a card (--paper-white).</source>
        <translation>Se o fundo for papel branco, pode servir de cartão (--paper-white).</translation>
    </message>
    <message>
        <source>Things that were left out, as too small for a leaf or not shaped like one: %1.</source>
        <translation>Objetos deixados de fora por serem pequenos demais ou não terem forma de folha: %1.</translation>
    </message>
    <message>
        <source>All pictures</source>
        <translation>Todas as imagens</translation>
    </message>
    <message>
        <source>This folder has no JPEG, PNG, TIFF, WebP or HEIC picture. Choose the folder that holds them.</source>
        <translation>Esta pasta não tem imagens JPEG, PNG, TIFF, WebP nem HEIC. Escolha a pasta que as contém.</translation>
    </message>
    <message>
        <source>What lies round the leaf is too dark or too colourful to be white paper. Use a grey card or a colour chart, or measure without one.</source>
        <translation>O que está em volta da folha é escuro ou colorido demais para ser papel branco. Use um cartão cinza ou uma cartela de cores, ou meça sem eles.</translation>
    </message>
    <message>
        <source>Its picture has %1 leaves, and the table has %2 readings for it. Add a column &quot;leaf&quot; with each leaf&apos;s number.</source>
        <translation>A imagem tem %1 folhas, e a tabela tem %2 leituras para ela. Acrescente uma coluna &quot;leaf&quot; com o número de cada folha.</translation>
    </message>
    <message>
        <source>Its picture has no leaf &quot;%1&quot;. Give a number from 1 to %2.</source>
        <translation>A imagem não tem a folha &quot;%1&quot;. Informe um número de 1 a %2.</translation>
    </message>
    <message>
        <source>Meter readings need a column &quot;picture&quot; with the file names, and one headed &quot;spad&quot; or &quot;cab&quot;. Add those headers.</source>
        <translation>As leituras do medidor precisam de uma coluna &quot;picture&quot; com os nomes dos arquivos, e de outra chamada &quot;spad&quot; ou &quot;cab&quot;. Acrescente esses cabeçalhos.</translation>
    </message>
    <message>
        <source>No leaf was measured in a picture of this name, so the reading is not used.</source>
        <translation>Nenhuma folha foi medida numa imagem com este nome, então a leitura não é usada.</translation>
    </message>
    <message>
        <source>%1 of %2 leaves have a reading, joined by their pictures&apos; names.</source>
        <translation>%1 de %2 folhas têm leitura, ligada pelo nome da imagem.</translation>
    </message>
    <message>
        <source>%1 of the 24 could be used.</source>
        <translation>Foi possível usar %1 das 24.</translation>
    </message>
    <message>
        <source>White paper stands for a grey card. Papers differ, so the intervals are wider.</source>
        <translation>O papel branco serve de cartão cinza. Os papéis diferem, então os intervalos são mais largos.</translation>
    </message>
    <message>
        <source>The paper is burnt out, so the leaves may read too pale. Use a darker exposure, or a grey card.</source>
        <translation>O papel está estourado, então as folhas podem sair pálidas demais. Use uma exposição mais escura, ou um cartão cinza.</translation>
    </message>
    <message>
        <source>The scene&apos;s &quot;photographed-pigments&quot; are damaged. Remove them in a text editor, and match the photograph again.</source>
        <translation>Os &quot;photographed-pigments&quot; da cena estão danificados. Remova-os num editor de texto e compare a fotografia de novo.</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>Câmera</translation>
    </message>
    <message>
        <source>Several files must all be maps. Put several flights&apos; means into one table, with a column of dates.</source>
        <translation>Se há vários arquivos, todos devem ser mapas. Ponha as médias de vários voos em uma tabela, com uma coluna de datas.</translation>
    </message>
    <message>
        <source>MAP... --zones FILE | TABLE | SCENE [options]</source>
        <translation>MAPA... --zones ARQUIVO | TABELA | CENA [opções]</translation>
    </message>
    <message>
        <source>Gives each plot&apos;s bands and nitrogen status, from drone maps or a table of band means.</source>
        <translation>Dá as bandas e o estado de nitrogênio de cada parcela, a partir de mapas de drone ou de uma tabela de médias por banda.</translation>
    </message>
    <message>
        <source>Scan to plant, median %L1 mm</source>
        <translation>Do escaneamento à planta, mediana %L1 mm</translation>
    </message>
    <message>
        <source>Simulated %1</source>
        <translation>%1 simulado</translation>
    </message>
    <message>
        <source>Scans as text</source>
        <translation>Escaneamentos como texto</translation>
    </message>
    <message>
        <source>a scan of a plant</source>
        <translation>o escaneamento de uma planta</translation>
    </message>
    <message>
        <source>one band of a multispectral map</source>
        <translation>uma banda de um mapa multiespectral</translation>
    </message>
    <message>
        <source>a table of a plant&apos;s blades</source>
        <translation>uma tabela das lâminas de uma planta</translation>
    </message>
    <message>
        <source>a folder of a plant&apos;s organs</source>
        <translation>uma pasta com os órgãos de uma planta</translation>
    </message>
    <message>
        <source>Plots need a map with red and near infrared, a colour picture, or a map of NDRE or NDVI. If each band has a file of its own, give them all. If it has such bands, say which they are (--band-order).</source>
        <translation>As parcelas precisam de um mapa com vermelho e infravermelho próximo, uma imagem colorida ou um mapa de NDRE ou NDVI. Se cada banda tem seu próprio arquivo, forneça todos. Se tem essas bandas, indique quais são (--band-order).</translation>
    </message>
    <message>
        <source>Its index reaches %L1, so it has been stretched, and its true values are lost. Export it with values from -1 to 1.</source>
        <translation>Seu índice chega a %L1, portanto foi esticado e os valores reais se perderam. Exporte-o com valores de -1 a 1.</translation>
    </message>
    <message>
        <source>Its index reaches %L1, and is taken to be multiplied by 10,000.</source>
        <translation>Seu índice chega a %L1, e é tomado como multiplicado por 10.000.</translation>
    </message>
    <message>
        <source>%1 is band %2</source>
        <translation>%1 é a banda %2</translation>
    </message>
    <message>
        <source>The camera is %1.</source>
        <translation>A câmera é %1.</translation>
    </message>
    <message>
        <source>Its values are a picture&apos;s sRGB codes, with %L1 for white.</source>
        <translation>Seus valores são os códigos sRGB de uma imagem, com %L1 para o branco.</translation>
    </message>
    <message>
        <source>Its values are taken to be in proportion to reflectance.</source>
        <translation>Seus valores são tomados como proporcionais à refletância.</translation>
    </message>
    <message>
        <source>By the map&apos;s own values, crop is where %1 is above %L2.</source>
        <translation>Pelos valores do próprio mapa, há lavoura onde %1 passa de %L2.</translation>
    </message>
    <message>
        <source>(green − red) ÷ (green + red)</source>
        <translation>(verde − vermelho) ÷ (verde + vermelho)</translation>
    </message>
    <message>
        <source>It has fewer than two blades with a length. Give a row for each rank.</source>
        <translation>Tem menos de duas lâminas com comprimento. Forneça uma linha para cada posição.</translation>
    </message>
    <message>
        <source>Its longest blade is %L1 m, which no maize has. Put the unit in the header, as in &quot;Length (cm)&quot;.</source>
        <translation>Sua lâmina mais longa mede %L1 m, e nenhum milho é assim. Ponha a unidade no cabeçalho, como em &quot;Length (cm)&quot;.</translation>
    </message>
    <message>
        <source>Blade %1 would be %L2 m long and %L3 m wide. Check its row, and put the units in the headers.</source>
        <translation>A lâmina %1 teria %L2 m de comprimento e %L3 m de largura. Verifique a linha e ponha as unidades nos cabeçalhos.</translation>
    </message>
    <message>
        <source>It has no widths, so each blade is a tenth as wide as it is long.</source>
        <translation>Não tem larguras, então cada lâmina tem de largura um décimo do comprimento.</translation>
    </message>
    <message>
        <source>It has no angles, so each blade leaves the stalk at 35°.</source>
        <translation>Não tem ângulos, então cada lâmina sai do colmo a 35°.</translation>
    </message>
    <message>
        <source>Its angles are taken to be from level.</source>
        <translation>Seus ângulos são tomados a partir da horizontal.</translation>
    </message>
    <message>
        <source>Its angles are taken to be from the stalk.</source>
        <translation>Seus ângulos são tomados a partir do colmo.</translation>
    </message>
    <message>
        <source>Line %1 is no blade, and is left out.</source>
        <translation>A linha %1 não é uma lâmina, e é omitida.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no rank. Count the leaves from 1, at the bottom, up to %2.</source>
        <translation>&quot;%1&quot; não é uma posição. Conte as folhas a partir de 1, embaixo, até %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is &quot;%2&quot;, which no blade has. Correct it, or leave the cell empty.</source>
        <translation>&quot;%1&quot; é &quot;%2&quot;, e nenhuma lâmina é assim. Corrija ou deixe a célula vazia.</translation>
    </message>
    <message>
        <source>It has %1 values of &quot;%2&quot;, and one plant is grown from a table. Keep the rows of one.</source>
        <translation>Tem %1 valores de &quot;%2&quot;, e de uma tabela se forma uma só planta. Mantenha as linhas de um.</translation>
    </message>
    <message>
        <source>Some ranks have several rows, whose mean is taken.</source>
        <translation>Algumas posições têm várias linhas, e toma-se a média.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no unit, and is taken to be in %2.</source>
        <translation>&quot;%1&quot; não tem unidade, e é tomado em %2.</translation>
    </message>
    <message>
        <source>What rank %1 lacks is taken from the ranks beside it.</source>
        <translation>O que falta na posição %1 é tomado das posições vizinhas.</translation>
    </message>
    <message>
        <source>No blades were found. Head the columns Rank, Length (cm), Width (cm) and Angle.</source>
        <translation>Nenhuma lâmina foi encontrada. Intitule as colunas Rank, Length (cm), Width (cm) e Angle.</translation>
    </message>
    <message>
        <source>It has points and no faces, so it is read as a scan. If it should have faces, the file is cut short.</source>
        <translation>Tem pontos e não tem faces, então é lido como um escaneamento. Se deveria ter faces, o arquivo está incompleto.</translation>
    </message>
    <message>
        <source>It has no points. Export the scan again.</source>
        <translation>Não tem pontos. Exporte o escaneamento de novo.</translation>
    </message>
    <message>
        <source>%L1 points have no usable coordinates, and are left out.</source>
        <translation>%L1 pontos não têm coordenadas utilizáveis, e são omitidos.</translation>
    </message>
    <message>
        <source>The folder holds no plant. Choose a mesh or a scan, or a folder with a file for each organ.</source>
        <translation>A pasta não contém nenhuma planta. Escolha uma malha ou um escaneamento, ou uma pasta com um arquivo por órgão.</translation>
    </message>
    <message>
        <source>Some of the folder&apos;s files are meshes and others are clouds. Keep one kind in it.</source>
        <translation>Alguns arquivos da pasta são malhas e outros são nuvens. Mantenha nela um só tipo.</translation>
    </message>
    <message>
        <source>The scan is damaged or cut short: it holds less than its header says. Copy or download it again.</source>
        <translation>O escaneamento está danificado ou incompleto: contém menos do que diz o cabeçalho. Copie ou baixe de novo.</translation>
    </message>
    <message>
        <source>Its first element is not points with x, y and z. Export the scan again, as plain PLY.</source>
        <translation>Seu primeiro elemento não são pontos com x, y e z. Exporte o escaneamento de novo, como PLY simples.</translation>
    </message>
    <message>
        <source>This line is not %1 numbers, as those before it are. Correct it, or export the scan again.</source>
        <translation>Esta linha não tem %1 números, como as anteriores. Corrija-a ou exporte o escaneamento de novo.</translation>
    </message>
    <message>
        <source>No pixel&apos;s red is darker than 1000, so the offset of 1000 that Sentinel-2&apos;s products have had since 2022 is taken off.</source>
        <translation>Nenhum pixel tem vermelho abaixo de 1000, então é subtraído o deslocamento de 1000 que os produtos do Sentinel-2 têm desde 2022.</translation>
    </message>
    <message>
        <source>Its bands are tagged as a colour picture&apos;s, but a crop would not look so. By their pixels they are %1. If that is wrong, give their order (--band-order).</source>
        <translation>Suas bandas estão marcadas como as de uma imagem colorida, mas uma lavoura não seria assim. Pelos pixels, são %1. Se não for isso, informe a ordem (--band-order).</translation>
    </message>
    <message>
        <source>Some of its bands have no names. By their pixels they are %1. If that is wrong, give their order (--band-order).</source>
        <translation>Algumas bandas não têm nome. Pelos pixels, são %1. Se não for isso, informe a ordem (--band-order).</translation>
    </message>
    <message>
        <source>Its bands could be %1, or %2.</source>
        <translation>Suas bandas podem ser %1, ou %2.</translation>
    </message>
    <message>
        <source>Its three bands have no names, and are taken as red, green and blue.</source>
        <translation>Suas três bandas não têm nome, e são tomadas como vermelho, verde e azul.</translation>
    </message>
    <message>
        <source>Some of its bands have no names, and no usual order makes it look like a crop. They are taken as %1.</source>
        <translation>Algumas bandas não têm nome, e em nenhuma ordem usual parece uma lavoura. São tomadas como %1.</translation>
    </message>
    <message>
        <source>Its bands are named %1, but a crop is brightest in the near infrared, and darker in red than in green.</source>
        <translation>Suas bandas se chamam %1, mas uma lavoura é mais clara no infravermelho próximo, e mais escura no vermelho do que no verde.</translation>
    </message>
    <message>
        <source>By their pixels they are %1.</source>
        <translation>Pelos pixels, são %1.</translation>
    </message>
    <message>
        <source>Band %1 has reflectance from %L2 to %L3, and no surface lies outside 0 to 1. Check the flight&apos;s calibration before trusting its numbers.</source>
        <translation>A banda %1 tem refletâncias de %L2 a %L3, e nenhuma superfície fica fora de 0 a 1. Verifique a calibração do voo antes de confiar nos números.</translation>
    </message>
    <message>
        <source>%1 is made of these bands: %2.</source>
        <translation>%1 é calculado com estas bandas: %2.</translation>
    </message>
    <message>
        <source>It holds several rasters. %1 is read, and not %2. For another, give its own file.</source>
        <translation>Contém vários rasters. Lê-se %1, e não %2. Para outro, forneça o próprio arquivo.</translation>
    </message>
    <message>
        <source>Its bands&apos; files could not be stacked (%1). Each must be whole, say where it lies, and have the same coordinate system.</source>
        <translation>Não foi possível empilhar os arquivos das bandas (%1). Cada um deve estar completo, indicar onde fica e ter o mesmo sistema de coordenadas.</translation>
    </message>
    <message>
        <source>The folder holds no map. Choose a GeoTIFF, or a folder with one for each band, named after it.</source>
        <translation>A pasta não contém nenhum mapa. Escolha um GeoTIFF, ou uma pasta com um por banda, nomeado conforme ela.</translation>
    </message>
    <message>
        <source>It holds %1 flights, and the last is read.</source>
        <translation>Contém %1 voos, e lê-se o último.</translation>
    </message>
    <message>
        <source>This is a point cloud, with no surfaces to draw. Open it as one plant (--plant), to have blades fitted to it.</source>
        <translation>Isto é uma nuvem de pontos, sem superfícies para desenhar. Abra-a como uma planta (--plant), para ajustar lâminas a ela.</translation>
    </message>
    <message>
        <source>Its stalk leans %1° from that, and is stood upright.</source>
        <translation>Seu colmo se inclina %1° em relação a isso, e é endireitado.</translation>
    </message>
    <message>
        <source>In no usual unit is it the size of maize, so it is scaled to a usual size, and its lengths are not its own. Give its unit (--plant-unit).</source>
        <translation>Em nenhuma unidade usual tem o tamanho do milho, então é escalado para um tamanho usual, e os comprimentos não são os seus. Informe a unidade (--plant-unit).</translation>
    </message>
    <message>
        <source>Its blades are told apart by the file&apos;s labels.</source>
        <translation>Suas lâminas são distinguidas pelos rótulos do arquivo.</translation>
    </message>
    <message>
        <source>Its blades are told apart by their shape.</source>
        <translation>Suas lâminas são distinguidas pela forma.</translation>
    </message>
    <message>
        <source>Its longest blade would be %L1 m, which no maize has. Set its unit (--plant-unit).</source>
        <translation>Sua lâmina mais longa teria %L1 m, e nenhum milho é assim. Defina a unidade (--plant-unit).</translation>
    </message>
    <message>
        <source>Our own blades are fitted to it. Half of the scan lies within %L1 mm of them, and 95% within %L2 mm.</source>
        <translation>Nossas próprias lâminas são ajustadas a ele. Metade do escaneamento fica a até %L1 mm delas, e 95% a até %L2 mm.</translation>
    </message>
    <message>
        <source>%1% of the leaf area lies on none of the fitted blades. Some may be missing, or two taken for one. Look at them together (--show-scan).</source>
        <translation>%1% da área foliar não fica sobre nenhuma lâmina ajustada. Podem faltar algumas, ou duas serem tomadas por uma. Veja-os juntos (--show-scan).</translation>
    </message>
    <message>
        <source>The stalk, and the blades&apos; arch and twist, are as on the built-in plant.</source>
        <translation>O colmo, e o arco e a torção das lâminas, são como na planta embutida.</translation>
    </message>
    <message>
        <source>it has too few points to show leaves. Bring one with a few thousand or more.</source>
        <translation>tem poucos pontos para mostrar folhas. Traga um com alguns milhares ou mais.</translation>
    </message>
    <message>
        <source>it is flat. If it is of land, save it as LAS or XYZ, and use it as the terrain (--dem).</source>
        <translation>é plano. Se for de um terreno, salve-o como LAS ou XYZ e use-o como terreno (--dem).</translation>
    </message>
    <message>
        <source>it has far more surface than a plant&apos;s leaves. Cut one plant out of it.</source>
        <translation>tem muito mais superfície que as folhas de uma planta. Recorte dele uma planta.</translation>
    </message>
    <message>
        <source>no stalk is found in it. If it is a plant, say which way is up (--plant-up).</source>
        <translation>não se encontra colmo nele. Se for uma planta, indique qual lado é para cima (--plant-up).</translation>
    </message>
    <message>
        <source>fewer than two leaves are found on its stalk. If it is one organ, give the folder that has them all. If it is a plant, say which way is up (--plant-up).</source>
        <translation>encontram-se menos de duas folhas no colmo. Se for um órgão, forneça a pasta que tem todos. Se for uma planta, indique qual lado é para cima (--plant-up).</translation>
    </message>
    <message>
        <source>it has %1 branches, and maize has about 20 leaves. Cut one plant out of it.</source>
        <translation>tem %1 ramos, e o milho tem cerca de 20 folhas. Recorte dele uma planta.</translation>
    </message>
    <message>
        <source>%1% of it lies on no blade. Cut one plant out of it, or label its leaves.</source>
        <translation>%1% dele não fica sobre nenhuma lâmina. Recorte dele uma planta, ou rotule as folhas.</translation>
    </message>
    <message>
        <source>Its bands are these files: %1.</source>
        <translation>Suas bandas são estes arquivos: %1.</translation>
    </message>
    <message>
        <source>The simulated courses take &quot;%1&quot; as nitrogen in %2, all put on at planting.</source>
        <translation>As trajetórias simuladas tomam &quot;%1&quot; como nitrogênio em %2, todo aplicado no plantio.</translation>
    </message>
    <message>
        <source>The plots have no column of nitrogen rates, so one course is simulated, with the nitrogen that is given (--n-rate, --fertilise).</source>
        <translation>As parcelas não têm coluna de doses de nitrogênio, então simula-se uma trajetória, com o nitrogênio informado (--n-rate, --fertilise).</translation>
    </message>
    <message>
        <source>Plot %1</source>
        <translation>Parcela %1</translation>
    </message>
    <message>
        <source>The flight of %1 lies outside the season. Check the planting date.</source>
        <translation>O voo de %1 fica fora da safra. Verifique a data de plantio.</translation>
    </message>
    <message>
        <source>A flight with no date is judged at %1. Put the date in its file&apos;s or its folder&apos;s name, or in a table&apos;s column, like 2026-07-15.</source>
        <translation>Um voo sem data é avaliado em %1. Ponha a data no nome do arquivo ou da pasta, ou em uma coluna da tabela, como 2026-07-15.</translation>
    </message>
    <message>
        <source>All flights are judged at one stage. With a planting date (--planted), each gets its own.</source>
        <translation>Todos os voos são avaliados em um mesmo estádio. Com uma data de plantio (--planted), cada um tem o seu.</translation>
    </message>
    <message>
        <source>From flight to flight</source>
        <translation>De um voo a outro</translation>
    </message>
    <message>
        <source>Thin lines are plots, and thick ones the means of their treatments.</source>
        <translation>As linhas finas são parcelas, e as grossas as médias dos tratamentos.</translation>
    </message>
    <message>
        <source>It is not sure which band is which. Give their order (--band-order).</source>
        <translation>Não é certo qual banda é qual. Informe a ordem (--band-order).</translation>
    </message>
    <message>
        <source>Nothing says at which wavelength its red edge lies, so %1 nm is taken.</source>
        <translation>Nada indica em que comprimento de onda fica a borda do vermelho, então toma-se %1 nm.</translation>
    </message>
    <message>
        <source>For another, name the camera (--camera).</source>
        <translation>Para outro, indique a câmera (--camera).</translation>
    </message>
    <message>
        <source>The well-fed plots look more like 730 nm, as DJI&apos;s and Parrot&apos;s cameras have. Shortages would then be worse, as the intervals allow. Name the camera (--camera).</source>
        <translation>As parcelas bem nutridas parecem mais 730 nm, como nas câmeras da DJI e da Parrot. As deficiências seriam então piores, como os intervalos admitem. Indique a câmera (--camera).</translation>
    </message>
    <message>
        <source>Plant mesh or scan</source>
        <translation>Malha ou escaneamento</translation>
    </message>
    <message>
        <source>A mesh or a scan of one plant, or a folder of its organs, sown in place of the built-in maize. Several make a mixed stand.</source>
        <translation>Uma malha ou um escaneamento de uma planta, ou uma pasta com seus órgãos, semeada no lugar do milho embutido. Vários formam um estande misto.</translation>
    </message>
    <message>
        <source>Measured blades</source>
        <translation>Lâminas medidas</translation>
    </message>
    <message>
        <source>A table of each rank&apos;s length, width and angle, to grow the plant with.</source>
        <translation>Uma tabela com o comprimento, a largura e o ângulo de cada posição, para formar a planta.</translation>
    </message>
    <message>
        <source>Draw it as</source>
        <translation>Desenhar como</translation>
    </message>
    <message>
        <source>Its own triangles, or our blades fitted to it. Meshes are usually the first, and scans the second.</source>
        <translation>Seus próprios triângulos, ou nossas lâminas ajustadas a ela. As malhas costumam usar o primeiro, e os escaneamentos o segundo.</translation>
    </message>
    <message>
        <source>As is usual</source>
        <translation>O usual</translation>
    </message>
    <message>
        <source>Its own mesh</source>
        <translation>Sua própria malha</translation>
    </message>
    <message>
        <source>Fitted blades</source>
        <translation>Lâminas ajustadas</translation>
    </message>
    <message>
        <source>Show the scan</source>
        <translation>Mostrar o escaneamento</translation>
    </message>
    <message>
        <source>In the plant view, draws its points over the fitted plant, coloured by their distance from it.</source>
        <translation>Na vista de planta, desenha os pontos sobre a planta ajustada, coloridos pela distância a ela.</translation>
    </message>
    <message>
        <source>An orthomosaic, a folder or a zip with a file for each band, or a table of each plot&apos;s band means.</source>
        <translation>Um ortomosaico, uma pasta ou um zip com um arquivo por banda, ou uma tabela com as médias por banda de cada parcela.</translation>
    </message>
    <message>
        <source>For bands with no names, or wrong ones. A wavelength in nm may stand for a name, and ndre or ndvi for an index.</source>
        <translation>Para bandas sem nome ou com nomes errados. Um comprimento de onda em nm pode substituir um nome, e ndre ou ndvi um índice.</translation>
    </message>
    <message>
        <source>As the file says</source>
        <translation>Conforme o arquivo</translation>
    </message>
    <message>
        <source>It gives the bands&apos; wavelengths. The same crop has a much lower NDRE at a red edge of 730 nm than at 717.</source>
        <translation>Dá os comprimentos de onda das bandas. A mesma lavoura tem um NDRE muito menor com borda do vermelho de 730 nm do que de 717.</translation>
    </message>
    <message>
        <source>Meshes and scans</source>
        <translation>Malhas e escaneamentos</translation>
    </message>
    <message>
        <source>This is no scan of one maize plant: %1</source>
        <translation>Isto não é o escaneamento de uma planta de milho: %1</translation>
    </message>
    <message>
        <source>A slide has a size of its own. Leave out --width.</source>
        <translation>Um slide tem tamanho próprio. Omita --width.</translation>
    </message>
    <message>
        <source>The slides are in %1.</source>
        <translation>Os slides estão em %1.</translation>
    </message>
    <message>
        <source>Draws a labelled sheet, or slides, of pictures that differ in one value or two.</source>
        <translation>Desenha uma prancha legendada, ou slides, de imagens que diferem em um ou dois valores.</translation>
    </message>
    <message>
        <source>A scene option without its dashes, or deficiency, preset or treatment. A second one makes a grid. With none, the scene&apos;s treatments are compared.</source>
        <translation>Uma opção de cena sem os hifens, ou deficiency, preset ou treatment. Uma segunda forma uma grade. Sem nenhuma, os tratamentos da cena são comparados.</translation>
    </message>
    <message>
        <source>Samples that are low, out of those judged</source>
        <translation>Amostras baixas, entre as avaliadas</translation>
    </message>
    <message>
        <source>Writes a row for each sample, with your own columns.</source>
        <translation>Grava uma linha por amostra, com as suas próprias colunas.</translation>
    </message>
    <message>
        <source>Writes a summary of one page.</source>
        <translation>Grava um resumo de uma página.</translation>
    </message>
    <message>
        <source>Groups the summary&apos;s samples. The default is a column of treatments, if there is one; or give none.</source>
        <translation>Agrupa as amostras do resumo. O padrão é uma coluna de tratamentos, se houver; ou informe none.</translation>
    </message>
    <message>
        <source>Writes one vector figure for a journal.</source>
        <translation>Grava uma figura vetorial para um periódico.</translation>
    </message>
    <message>
        <source>Of that figure: 85 for a column. Default 180, for a page.</source>
        <translation>Dessa figura: 85 para uma coluna. Padrão 180, para uma página.</translation>
    </message>
    <message>
        <source>It has no coordinate system, so it has no place on a globe. Name one, such as EPSG:32615 (--crs).</source>
        <translation>Não tem sistema de coordenadas, logo não tem lugar em um globo. Informe um, como EPSG:32615 (--crs).</translation>
    </message>
    <message>
        <source>To use it, add it under Zones (--drive).</source>
        <translation>Para usá-lo, adicione-o em Zonas (--drive).</translation>
    </message>
    <message>
        <source>Leaf %1: %2</source>
        <translation>Folha %1: %2</translation>
    </message>
    <message>
        <source>little to see yet</source>
        <translation>ainda se vê pouco</translation>
    </message>
    <message>
        <source>Leaf %1</source>
        <translation>Folha %1</translation>
    </message>
    <message>
        <source>%1 and its look-alikes, at %2</source>
        <translation>%1 e o que se parece com ela, em %2</translation>
    </message>
    <message>
        <source>%1 in maize</source>
        <translation>%1 no milho</translation>
    </message>
    <message>
        <source>Deficiencies in maize</source>
        <translation>Deficiências no milho</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <comment>a subject and a growth stage</comment>
        <translation>%1 em %2</translation>
    </message>
    <message>
        <source>The words leave no room for the pictures on a slide. Shorten the title, or the treatments&apos; names.</source>
        <translation>O texto não deixa espaço para as imagens em um slide. Encurte o título ou os nomes dos tratamentos.</translation>
    </message>
    <message>
        <source>There is nothing to compare. Vary a value (--vary nitrogen=0,0.4,0.8), or give the scene two treatments.</source>
        <translation>Não há o que comparar. Varie um valor (--vary nitrogen=0,0.4,0.8), ou dê dois tratamentos à cena.</translation>
    </message>
    <message>
        <source>A preset, a treatment and a deficiency each set the whole leaf, so one would undo the other. Vary only one of them.</source>
        <translation>Uma predefinição, um tratamento e uma deficiência definem, cada um, a folha inteira, e um desfaria o outro. Varie só um deles.</translation>
    </message>
    <message>
        <source>These sheets hold leaves too, and are not read: %1. Choose one (--sheet).</source>
        <translation>Estas planilhas também têm folhas e não são lidas: %1. Escolha uma (--sheet).</translation>
    </message>
    <message>
        <source>None of these is low.</source>
        <translation>Nenhum destes está baixo.</translation>
    </message>
    <message>
        <source>The plant of each sample, simulated</source>
        <translation>A planta de cada amostra, simulada</translation>
    </message>
    <message>
        <source>The typical plant, simulated from the medians</source>
        <translation>A planta típica, simulada a partir das medianas</translation>
    </message>
    <message>
        <source>Tissue summary</source>
        <translation>Resumo da análise foliar</translation>
    </message>
    <message>
        <source>Each sample, and the range of sufficiency in green</source>
        <translation>Cada amostra, e a faixa de suficiência em verde</translation>
    </message>
    <message>
        <source>Orange triangles are low.</source>
        <translation>Os triângulos laranja são valores baixos.</translation>
    </message>
    <message>
        <source>None of its columns makes from 2 to %1 groups.</source>
        <translation>Nenhuma de suas colunas forma de 2 a %1 grupos.</translation>
    </message>
    <message>
        <source>Group by one of: %1.</source>
        <translation>Agrupe por uma destas: %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no column to group by.</source>
        <translation>&quot;%1&quot; não é uma coluna pela qual agrupar.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has %2 values, and a summary has room for %3 groups.</source>
        <translation>&quot;%1&quot; tem %2 valores, e em um resumo cabem %3 grupos.</translation>
    </message>
    <message>
        <source>All samples</source>
        <translation>Todas as amostras</translation>
    </message>
    <message>
        <source>(empty)</source>
        <translation>(vazio)</translation>
    </message>
    <message>
        <source>No sample is maize, so there is nothing to sum up. If they are, write that under Crop.</source>
        <translation>Nenhuma amostra é de milho, logo não há o que resumir. Se forem, escreva isso em Cultura.</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <comment>a nutrient and a count of samples</comment>
        <translation>%1 em %2</translation>
    </message>
    <message>
        <source>Samples of maize: %1.</source>
        <translation>Amostras de milho: %1.</translation>
    </message>
    <message>
        <source>Could not be judged: %1.</source>
        <translation>Não foi possível avaliar: %1.</translation>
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
        <translation>Laboratório, µg/cm²</translation>
    </message>
    <message>
        <source>Fitted, µg/cm²</source>
        <translation>Ajustada, µg/cm²</translation>
    </message>
    <message>
        <source>Chlorophyll, fitted with no calibration: RMSE %1 µg/cm², bias %2 µg/cm² (n = %3).</source>
        <translation>Clorofila, ajustada sem calibração: RMSE %1 µg/cm², viés %2 µg/cm² (n = %3).</translation>
    </message>
    <message>
        <source>%1: %2 of %3 leaves, by chlorophyll</source>
        <translation>%1: %2 de %3 folhas, por clorofila</translation>
    </message>
    <message>
        <source>%1: the leaves, by chlorophyll</source>
        <translation>%1: as folhas, por clorofila</translation>
    </message>
    <message>
        <source>The charts show up to %1 of the leaves. The errors are of them all.</source>
        <translation>Os gráficos mostram até %1 das folhas. Os erros são de todas.</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Média</translation>
    </message>
    <message>
        <source>Guessing the mean colour</source>
        <translation>Supondo a cor média</translation>
    </message>
    <message>
        <source>Model: %1. Colours are in linear sRGB under D65, and ΔE00 is the CIEDE2000 difference. Dashed lines are 1:1.</source>
        <translation>Modelo: %1. As cores estão em sRGB linear sob D65, e ΔE00 é a diferença CIEDE2000. As linhas tracejadas são 1:1.</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Coluna</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Lida como</translation>
    </message>
    <message>
        <source>Further notes, for which there is no room here: %1.</source>
        <translation>Outras notas, que não cabem aqui: %1.</translation>
    </message>
    <message>
        <source>A fitted plant stands on the foot of its stalk, so its base (--plant-base) has no effect.</source>
        <translation>Uma planta ajustada se apoia no pé do colmo, então sua base (--plant-base) não tem efeito.</translation>
    </message>
    <message>
        <source>a yellow V from the tip, down the midrib</source>
        <translation>um V amarelo da ponta, pela nervura central</translation>
    </message>
    <message>
        <source>purple from the tip and the margins</source>
        <translation>roxo a partir da ponta e das margens</translation>
    </message>
    <message>
        <source>scorched margins, with a green middle</source>
        <translation>margens queimadas, com o meio verde</translation>
    </message>
    <message>
        <source>pale stripes on the old leaves</source>
        <translation>listras pálidas nas folhas velhas</translation>
    </message>
    <message>
        <source>young leaves pale and striped, with no V</source>
        <translation>folhas novas pálidas e listradas, sem V</translation>
    </message>
    <message>
        <source>white bands beside the midrib</source>
        <translation>faixas brancas ao lado da nervura</translation>
    </message>
    <message>
        <source>sharp stripes on the young leaves</source>
        <translation>listras nítidas nas folhas novas</translation>
    </message>
    <message>
        <source>faint, broken streaks</source>
        <translation>estrias fracas e interrompidas</translation>
    </message>
    <message>
        <source>white spots in rows</source>
        <translation>manchas brancas em fileiras</translation>
    </message>
    <message>
        <source>yellowing and drying early</source>
        <translation>amarela e seca antes do tempo</translation>
    </message>
    <message>
        <source>rolled, and drying from the tip</source>
        <translation>enrolada, e secando a partir da ponta</translation>
    </message>
    <message>
        <source>&quot;%1&quot; tells %2 flights apart, and each has its own reference. To take them as one, give none as their column (--flights none).</source>
        <translation>&quot;%1&quot; distingue %2 voos, e cada um tem sua própria referência. Para tomá-los como um, informe none como sua coluna (--flights none).</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>&quot;%1&quot; sets this wherever it has a value. Remove it under Zones (--drive none).</source>
        <translation>&quot;%1&quot; define isto onde tiver um valor. Remova-o em Zonas (--drive none).</translation>
    </message>
    <message>
        <source>Set nitrogen by</source>
        <translation>Definir nitrogênio por</translation>
    </message>
    <message>
        <source>The unit that it was set in</source>
        <translation>A unidade em que foi definido</translation>
    </message>
    <message>
        <source>This leaf reads SPAD %1 when it lacks nothing, and a well-fed one %2. So one leaf nitrogen gives another SPAD on each. For the well-fed leaf, choose its preset (--preset well-fed).</source>
        <translation>Esta folha marca SPAD %1 quando nada lhe falta, e uma bem nutrida %2. Por isso o mesmo nitrogênio foliar dá outro SPAD em cada uma. Para a folha bem nutrida, escolha sua predefinição (--preset well-fed).</translation>
    </message>
    <message>
        <source>A SPAD reading sets the chlorophyll. Give the well-fed leaf&apos;s reading (--spad-reference) in place of its chlorophyll (--cab).</source>
        <translation>Uma leitura SPAD define a clorofila. Informe a leitura da folha bem nutrida (--spad-reference) no lugar de sua clorofila (--cab).</translation>
    </message>
    <message>
        <source>Your own plant</source>
        <translation>Sua própria planta</translation>
    </message>
    <message>
        <source>Of a map or a slide. Without one, it is named after what it shows.</source>
        <translation>De um mapa ou slide. Sem ele, recebe o nome do que mostra.</translation>
    </message>
    <message>
        <source>Of maps, guides and reports.</source>
        <translation>De mapas, guias e relatórios.</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Página</translation>
    </message>
    <message>
        <source>A sheet is as high as its panels need, and slides are 16:9. Automatic is a sheet, or for a guide&apos;s PDF, paper.</source>
        <translation>Uma prancha tem a altura que seus painéis pedem, e os slides são 16:9. Automático é uma prancha ou, para o PDF de um guia, papel.</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Prancha</translation>
    </message>
    <message>
        <source>Slide</source>
        <translation>Slide</translation>
    </message>
    <message>
        <source>All plants at one scale</source>
        <translation>Todas as plantas em uma escala</translation>
    </message>
    <message>
        <source>On slides, so that their sizes can be compared. Otherwise each fills its panel.</source>
        <translation>Nos slides, para comparar seus tamanhos. Senão, cada uma preenche seu painel.</translation>
    </message>
    <message>
        <source>Close-ups of the leaves</source>
        <translation>Detalhes das folhas</translation>
    </message>
    <message>
        <source>On slides, each plant has the leaf that shows its sign beside it.</source>
        <translation>Nos slides, cada planta traz ao lado a folha que mostra seu sintoma.</translation>
    </message>
    <message>
        <source>By its name and its values this is an index, and not heights. To colour the crop by it, add it under Zones (--drive).</source>
        <translation>Pelo nome e pelos valores é um índice, e não alturas. Para colorir a lavoura com ele, adicione-o em Zonas (--drive).</translation>
    </message>
    <message>
        <source>The zones&apos; &quot;%1&quot; sets &quot;%2&quot;, from %3 at %4 to %5 at %6. This is only an illustration: set your own curve under Zones (--drive).</source>
        <translation>O atributo &quot;%1&quot; das zonas define &quot;%2&quot;, de %3 em %4 a %5 em %6. Isto é só uma ilustração: defina sua própria curva em Zonas (--drive).</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no measure of &quot;%2&quot;, so it is stretched from %3 at %4 to %5 at %6. This is only an illustration: set your own curve under Zones (--drive).</source>
        <translation>&quot;%1&quot; não mede &quot;%2&quot;, então é esticado de %3 em %4 a %5 em %6. É só uma ilustração: defina sua própria curva em Zonas (--drive).</translation>
    </message>
    <message>
        <source>The zones&apos; &quot;%1&quot; is not used, since you have set &quot;%2&quot;. To use it, add it under Zones (--drive).</source>
        <translation>&quot;%1&quot; das zonas não é usado, pois você definiu &quot;%2&quot;. Para usá-lo, adicione-o em Zonas (--drive).</translation>
    </message>
    <message>
        <source>Wavelength (nm)</source>
        <translation>Comprimento de onda (nm)</translation>
    </message>
    <message>
        <source>Reflected</source>
        <translation>Refletida</translation>
    </message>
    <message>
        <source>Transmitted</source>
        <translation>Transmitida</translation>
    </message>
    <message>
        <source>% of the light</source>
        <translation>% da luz</translation>
    </message>
    <message>
        <source>Spectrum of the leaf</source>
        <translation>Espectro da folha</translation>
    </message>
    <message>
        <source>One slide, 16:9.</source>
        <translation>Um slide, 16:9.</translation>
    </message>
    <message>
        <source>%1 slides, 16:9.</source>
        <translation>%1 slides, 16:9.</translation>
    </message>
    <message>
        <source>&amp;Paper</source>
        <translation>&amp;Papel</translation>
    </message>
    <message>
        <source>Each deficiency has a severity of %1.</source>
        <translation>Cada deficiência tem severidade %1.</translation>
    </message>
    <message>
        <source>These columns are not used as nutrients: %1.</source>
        <translation>Estas colunas não são usadas como nutrientes: %1.</translation>
    </message>
    <message>
        <source>If one is a nutrient, head it with its symbol and unit, as &quot;N (%)&quot;.</source>
        <translation>Se alguma for um nutriente, dê-lhe como cabeçalho o símbolo e a unidade, como &quot;N (%)&quot;.</translation>
    </message>
    <message>
        <source>Medians</source>
        <translation>Medianas</translation>
    </message>
    <message>
        <source>Yield %1</source>
        <translation>Produtividade %1</translation>
    </message>
    <message>
        <source>Yield is the median of &quot;%1&quot;.</source>
        <translation>A produtividade é a mediana de &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The ranges are for the ear leaf at tasselling, and may not hold for: %1.</source>
        <translation>As faixas são para a folha da espiga no pendoamento, e podem não valer para: %1.</translation>
    </message>
    <message>
        <source>High-quality drawing</source>
        <translation>Desenho de alta qualidade</translation>
    </message>
    <message>
        <source>Without close-ups, two rows fit on one.</source>
        <translation>Sem os detalhes, cabem duas linhas em um.</translation>
    </message>
    <message>
        <source>Modelled lightness, L*</source>
        <translation>Luminosidade modelada, L*</translation>
    </message>
    <message>
        <source>Gives a zone a treatment, a nitrogen rate such as 120lb/ac, or a deficiency such as sulfur. Repeatable.</source>
        <translation>Dá a uma zona um tratamento, uma dose de nitrogênio como 120lb/ac ou uma deficiência como sulfur. Repetível.</translation>
    </message>
    <message>
        <source>That place is far from the terrain, whose middle is %1,%2. Give east and then north, or longitude and then latitude.</source>
        <translation>Esse lugar fica longe do terreno, cujo centro é %1,%2. Informe leste e depois norte, ou longitude e depois latitude.</translation>
    </message>
    <message>
        <source>Zone %1</source>
        <translation>Zona %1</translation>
    </message>
    <message>
        <source>That line does not cross the field. Click a place on either side of it.</source>
        <translation>Essa linha não cruza o talhão. Clique em um lugar de cada lado.</translation>
    </message>
    <message>
        <source>It has more than %L1 trees or %L2 buildings near the field. Cut the file to a smaller area.</source>
        <translation>Tem mais de %L1 árvores ou %L2 edifícios perto do talhão. Recorte o arquivo para uma área menor.</translation>
    </message>
    <message>
        <source>%1 features lie more than %2 m from the field, and are left out.</source>
        <translation>%1 feições ficam a mais de %2 m do talhão e foram omitidas.</translation>
    </message>
    <message>
        <source>%1 features are no road, tree or building, and are left out.</source>
        <translation>%1 feições não são estradas, árvores nem edifícios, e foram omitidas.</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1: %2.</translation>
    </message>
    <message>
        <source>The land round the field is illustrative.</source>
        <translation>O entorno do talhão é ilustrativo.</translation>
    </message>
    <message>
        <source>%1 zones</source>
        <translation>%1 zonas</translation>
    </message>
    <message>
        <source>The others are compared with this</source>
        <translation>As outras são comparadas com esta</translation>
    </message>
    <message>
        <source>You will not see this difference</source>
        <translation>Você não verá esta diferença</translation>
    </message>
    <message>
        <source>Only on the lower leaves</source>
        <translation>Só nas folhas inferiores</translation>
    </message>
    <message>
        <source>From the road</source>
        <translation>Da estrada</translation>
    </message>
    <message>
        <source>From the air</source>
        <translation>Do alto</translation>
    </message>
    <message>
        <source>%1 (%2 to %3)</source>
        <translation>%1 (%2 a %3)</translation>
    </message>
    <message>
        <source>The rest</source>
        <translation>O restante</translation>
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
        <translation>Onde se vê</translation>
    </message>
    <message>
        <source>Yield, %1</source>
        <translation>Produtividade, %1</translation>
    </message>
    <message>
        <source>Margin over N, per acre</source>
        <translation>Margem sobre o N, por acre</translation>
    </message>
    <message>
        <source>Margin over N, per ha</source>
        <translation>Margem sobre o N, por ha</translation>
    </message>
    <message>
        <source>Various</source>
        <translation>Vários</translation>
    </message>
    <message>
        <source>Yields are a scenario for a goal of %1, from a curve for nitrogen alone. In brackets is the spread among its five trials.</source>
        <translation>As produtividades são um cenário para uma meta de %1, segundo uma curva só de nitrogênio. Entre parênteses está a variação entre seus cinco ensaios.</translation>
    </message>
    <message>
        <source>The margin is grain at %1, less nitrogen at %2.</source>
        <translation>A margem é o grão a %1, menos o nitrogênio a %2.</translation>
    </message>
    <message>
        <source>There is no margin, as that needs the prices of both grain and nitrogen.</source>
        <translation>Não há margem, pois ela exige os preços do grão e do nitrogênio.</translation>
    </message>
    <message>
        <source>Grain seems very cheap beside nitrogen. The prices are taken as of a tonne and a kilogram, unless they end in /bu and /lb.</source>
        <translation>O grão parece muito barato diante do nitrogênio. Os preços são tomados por tonelada e por quilograma, a menos que terminem em /bu e /lb.</translation>
    </message>
    <message>
        <source>a map of roads, trees and buildings</source>
        <translation>um mapa de estradas, árvores e edifícios</translation>
    </message>
    <message>
        <source>for the land round the field (--features)</source>
        <translation>para o entorno do talhão (--features)</translation>
    </message>
    <message>
        <source>None of its %1 features is a road, a tree or a building. Use an OpenStreetMap extract, or give each feature a &quot;type&quot; of road, track, tree, tree row, wood or building.</source>
        <translation>Nenhuma de suas %1 feições é estrada, árvore ou edifício. Use um extrato do OpenStreetMap, ou dê a cada feição um &quot;type&quot;: road, track, tree, tree row, wood ou building.</translation>
    </message>
    <message>
        <source>roads, trees and buildings</source>
        <translation>estradas, árvores e edifícios</translation>
    </message>
    <message>
        <source>The printer did not take the page. Check that it is on, or export a PDF.</source>
        <translation>A impressora não aceitou a página. Verifique se está ligada, ou exporte um PDF.</translation>
    </message>
    <message>
        <source>Illustrative land</source>
        <translation>Entorno ilustrativo</translation>
    </message>
    <message>
        <source>Made-up parcels, a ditch and a track round the field, and residue underfoot. No measurement sees them.</source>
        <translation>Lotes, uma vala e um caminho inventados ao redor do talhão, e palhada no chão. Nenhuma medição os vê.</translation>
    </message>
    <message>
        <source>Roads, trees, buildings</source>
        <translation>Estradas, árvores, edifícios</translation>
    </message>
    <message>
        <source>An OpenStreetMap extract, or your own shapes with a &quot;type&quot; for each.</source>
        <translation>Um extrato do OpenStreetMap, ou suas próprias formas com um &quot;type&quot; para cada uma.</translation>
    </message>
    <message>
        <source>It is for the roadside view.</source>
        <translation>É para a vista da estrada.</translation>
    </message>
    <message>
        <source>It needs a yield goal.</source>
        <translation>Exige uma meta de produtividade.</translation>
    </message>
    <message>
        <source>bu/ac</source>
        <translation>bu/ac</translation>
    </message>
    <message>
        <source>Roadside</source>
        <translation>Estrada</translation>
    </message>
    <message>
        <source>Stand at</source>
        <translation>Ficar em</translation>
    </message>
    <message>
        <source>A place for the roadside view, in the field&apos;s own coordinates. Without one, it is at the field&apos;s edge.</source>
        <translation>Um lugar para a vista da estrada, nas coordenadas do talhão. Sem ele, fica na borda do talhão.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a place. Give east and then north, like 437900,4641300.</source>
        <translation>&quot;%1&quot; não é um lugar. Informe leste e depois norte, como 437900,4641300.</translation>
    </message>
    <message>
        <source>Fill zones with</source>
        <translation>Preencher zonas com</translation>
    </message>
    <message>
        <source>Automatic is distinct colours where a few zones differ, and otherwise the crop.</source>
        <translation>Automático usa cores distintas se poucas zonas diferem, e senão a cultura.</translation>
    </message>
    <message>
        <source>Distinct colours</source>
        <translation>Cores distintas</translation>
    </message>
    <message>
        <source>The crop&apos;s own look</source>
        <translation>Aspecto da cultura</translation>
    </message>
    <message>
        <source>With the roadside and plates</source>
        <translation>Com a estrada e pranchas</translation>
    </message>
    <message>
        <source>An upright page, with the view from the road and a plate for each zone below the map.</source>
        <translation>Uma página em retrato, com a vista da estrada e uma prancha por zona sob o mapa.</translation>
    </message>
    <message>
        <source>Yield goal</source>
        <translation>Meta de produtividade</translation>
    </message>
    <message>
        <source>What a well-fed crop yields here. With it, the map gives each zone&apos;s yield.</source>
        <translation>O que uma cultura bem nutrida produz aqui. Com ela, o mapa dá a produtividade de cada zona.</translation>
    </message>
    <message>
        <source>t/ha</source>
        <translation>t/ha</translation>
    </message>
    <message>
        <source>Grain price</source>
        <translation>Preço do grão</translation>
    </message>
    <message>
        <source>Of a tonne, in your own money. With both prices, the map gives each zone&apos;s margin.</source>
        <translation>De uma tonelada, na sua moeda. Com os dois preços, o mapa dá a margem de cada zona.</translation>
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
        <translation>Preço do nitrogênio</translation>
    </message>
    <message>
        <source>Of a kilogram of N, in the same money.</source>
        <translation>De um quilograma de N, na mesma moeda.</translation>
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
        <translation>&quot;%1&quot; não é dose, deficiência nem tratamento. Escreva como 120 lb/ac, 135 kg/ha, sulfur ou potassium 0.5. Os tratamentos são: %2.</translation>
    </message>
    <message>
        <source>Its roads are not drawn, as the ground has six pictures already. Remove one of them.</source>
        <translation>Suas estradas não são desenhadas, pois o solo já tem seis imagens. Remova uma.</translation>
    </message>
    <message>
        <source>The graphics system could not start (%1).</source>
        <translation>Não foi possível iniciar o sistema gráfico (%1).</translation>
    </message>
    <message>
        <source>There is no software driver to draw with.</source>
        <translation>Não há um driver de software para desenhar.</translation>
    </message>
    <message>
        <source>Another program, such as Excel, has it open. Close it there, or choose another name. The file is unchanged.</source>
        <translation>Outro programa, como o Excel, está com ele aberto. Feche-o lá ou escolha outro nome. O arquivo não foi alterado.</translation>
    </message>
    <message>
        <source>It refers to &quot;%1&quot;, on another computer. If you trust that computer, open any file from it in Fieldlight, and then try again.</source>
        <translation>Ele se refere a &quot;%1&quot;, em outro computador. Se você confia nesse computador, abra qualquer arquivo dele no Fieldlight e tente de novo.</translation>
    </message>
    <message>
        <source>Films are made by the program ffmpeg, which is not installed. On Debian and Ubuntu, install the package ffmpeg. On Windows, copy ffmpeg.exe into Fieldlight&apos;s folder bin.</source>
        <translation>Os filmes são feitos pelo programa ffmpeg, que não está instalado. No Debian e no Ubuntu, instale o pacote ffmpeg. No Windows, copie ffmpeg.exe para a pasta bin do Fieldlight.</translation>
    </message>
    <message>
        <source>Fieldlight needs OpenGL 4.3, and this computer offers %1.</source>
        <translation>O Fieldlight precisa de OpenGL 4.3, e este computador oferece %1.</translation>
    </message>
    <message>
        <source>Update the graphics driver.</source>
        <translation>Atualize o driver gráfico.</translation>
    </message>
    <message>
        <source>Update the graphics driver, or install Mesa&apos;s software renderer (on Debian and Ubuntu, the package libgl1-mesa-dri).</source>
        <translation>Atualize o driver gráfico ou instale o renderizador por software do Mesa (no Debian e no Ubuntu, o pacote libgl1-mesa-dri).</translation>
    </message>
    <message>
        <source>Update the graphics driver. Or get Mesa&apos;s software renderer for 64-bit Windows, and copy its opengl32.dll and libgallium_wgl.dll into %1.</source>
        <translation>Atualize o driver gráfico. Ou obtenha o renderizador por software do Mesa para Windows de 64 bits e copie os arquivos opengl32.dll e libgallium_wgl.dll para %1.</translation>
    </message>
    <message>
        <source>This build of Fieldlight does not read NetCDF or HDF. Save it as GeoTIFF in your GIS.</source>
        <translation>Esta versão do Fieldlight não lê NetCDF nem HDF. Salve-o como GeoTIFF no seu SIG.</translation>
    </message>
    <message>
        <source>Roads and tracks</source>
        <translation>Estradas e carreadores</translation>
    </message>
    <message>
        <source>Trees and woods</source>
        <translation>Árvores e matas</translation>
    </message>
    <message>
        <source>Buildings</source>
        <translation>Construções</translation>
    </message>
    <message>
        <source>Not drawn</source>
        <translation>Não desenhados</translation>
    </message>
</context>
<context>
    <name>fieldlight::Timeline</name>
    <message>
        <source>When does the shortage show?</source>
        <translation>Quando a falta aparece?</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Chart as &amp;PDF…</source>
        <translation>Gráfico em &amp;PDF…</translation>
    </message>
    <message>
        <source>&amp;Table…</source>
        <translation>&amp;Tabela…</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Reproduzir</translation>
    </message>
    <message>
        <source>Chart…</source>
        <translation>Gráfico…</translation>
    </message>
    <message>
        <source>When each treatment&apos;s shortage shows, with its SPAD and green leaf area.</source>
        <translation>Quando a falta de cada tratamento aparece, com seu SPAD e sua área foliar verde.</translation>
    </message>
    <message>
        <source>Film…</source>
        <translation>Vídeo…</translation>
    </message>
    <message>
        <source>Saves the season as an MP4, from this view. It takes a few minutes.</source>
        <translation>Salva a safra como MP4, a partir desta vista. Leva alguns minutos.</translation>
    </message>
    <message>
        <source>Save the film</source>
        <translation>Salvar o vídeo</translation>
    </message>
</context>
<context>
    <name>fieldlight::TissuePage</name>
    <message>
        <source>Samples</source>
        <translation>Amostras</translation>
    </message>
    <message>
        <source>Open report…</source>
        <translation>Abrir laudo…</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>Exemplo</translation>
    </message>
    <message>
        <source>Open a laboratory&apos;s tissue report, to see what is low and what that plant should look like.</source>
        <translation>Abra a análise foliar de um laboratório para ver o que está baixo e como essa planta deve parecer.</translation>
    </message>
    <message>
        <source>Tissue report</source>
        <translation>Análise foliar</translation>
    </message>
    <message>
        <source>Choose a row to see its plant. ▼ is low and ▲ is high.</source>
        <translation>Escolha uma linha para ver sua planta. ▼ é baixo e ▲ é alto.</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Amostra</translation>
    </message>
    <message>
        <source>Low in</source>
        <translation>Baixo em</translation>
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
        <translation>Laudos (*.csv *.tsv *.txt *.xlsx *.xls *.ods *.xml)</translation>
    </message>
    <message>
        <source>not maize</source>
        <translation>não é milho</translation>
    </message>
    <message>
        <source>not read: %1</source>
        <translation>não lido: %1</translation>
    </message>
    <message>
        <source>Summary…</source>
        <translation>Resumo…</translation>
    </message>
    <message>
        <source>Table…</source>
        <translation>Tabela…</translation>
    </message>
    <message>
        <source>One page, as PDF: the counts, the ranges, and the typical plant of each group.</source>
        <translation>Uma página, em PDF: as contagens, as faixas e a planta típica de cada grupo.</translation>
    </message>
    <message>
        <source>A row for each sample, with your own columns, as CSV.</source>
        <translation>Uma linha por amostra, com as suas próprias colunas, em CSV.</translation>
    </message>
    <message>
        <source>Nutrients and their ranges of sufficiency</source>
        <translation>Nutrientes e suas faixas de suficiência</translation>
    </message>
    <message>
        <source>Low samples, by</source>
        <translation>Amostras baixas, por</translation>
    </message>
    <message>
        <source>No groups</source>
        <translation>Sem grupos</translation>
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
        <translation>A&amp;dicionar</translation>
    </message>
    <message>
        <source>A copy of the selected one</source>
        <translation>Uma cópia do selecionado</translation>
    </message>
    <message>
        <source>The sliders change the selected treatment. Tick those to compare, and double-click to rename. The first is the control.</source>
        <translation>Os controles alteram o tratamento selecionado. Marque os que deseja comparar e clique duas vezes para renomear. O primeiro é a testemunha.</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Remover</translation>
    </message>
    <message>
        <source>Treatments</source>
        <translation>Tratamentos</translation>
    </message>
    <message>
        <source>With no name, it shows its values</source>
        <translation>Sem nome, mostra seus valores</translation>
    </message>
    <message>
        <source>From the paper</source>
        <translation>Do artigo</translation>
    </message>
</context>
<context>
    <name>fieldlight::ValidationPanel</name>
    <message>
        <source>Samples</source>
        <translation>Amostras</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Resumo</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Colunas</translation>
    </message>
    <message>
        <source>Open table…</source>
        <translation>Abrir tabela…</translation>
    </message>
    <message>
        <source>One leaf in each row, with its colour or spectrum.</source>
        <translation>Uma folha por linha, com sua cor ou seu espectro.</translation>
    </message>
    <message>
        <source>Measured leaves</source>
        <translation>Folhas medidas</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Colar</translation>
    </message>
    <message>
        <source>Cells copied from a spreadsheet, with their headers.</source>
        <translation>Células copiadas de uma planilha, com os cabeçalhos.</translation>
    </message>
    <message>
        <source>Pasted cells</source>
        <translation>Células coladas</translation>
    </message>
    <message>
        <source>Add from photo…</source>
        <translation>Incluir de foto…</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>Exemplo</translation>
    </message>
    <message>
        <source>The four maize leaves of Miao et al. 2016.</source>
        <translation>As quatro folhas de milho de Miao et al. 2016.</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Limpar</translation>
    </message>
    <message>
        <source>Empties the panel.</source>
        <translation>Esvazia o painel.</translation>
    </message>
    <message>
        <source>Corrects the model&apos;s colours toward these leaves, in the view too. Click again to remove the correction.</source>
        <translation>Aproxima as cores do modelo às destas folhas, também na vista. Clique de novo para remover a correção.</translation>
    </message>
    <message>
        <source>Match this leaf</source>
        <translation>Usar esta folha</translation>
    </message>
    <message>
        <source>Sets the sliders to the pigments fitted to the selected sample.</source>
        <translation>Ajusta os controles aos pigmentos estimados para a amostra selecionada.</translation>
    </message>
    <message>
        <source>Each sample&apos;s colours and errors, as CSV.</source>
        <translation>As cores e os erros de cada amostra, em CSV.</translation>
    </message>
    <message>
        <source>Each sample&apos;s colours and fitted pigments, as CSV.</source>
        <translation>As cores e os pigmentos estimados de cada amostra, em CSV.</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Relatório…</translation>
    </message>
    <message>
        <source>The summary and every sample, as PDF.</source>
        <translation>O resumo e todas as amostras, em PDF.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>Arquivos %1 (*.%2)</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Processando…</translation>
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
        <translation>Abra ou cole uma tabela de folhas medidas, ou obtenha as cores de uma fotografia, para ver até que ponto o modelo é confiável.</translation>
    </message>
    <message>
        <source>Select a sample first.</source>
        <translation>Selecione uma amostra primeiro.</translation>
    </message>
    <message>
        <source>Calibrate colours</source>
        <translation>Calibrar cores</translation>
    </message>
    <message>
        <source>Calibrate fits</source>
        <translation>Calibrar ajustes</translation>
    </message>
    <message>
        <source>Learns from the rows that have lab values, and predicts the others with narrower intervals.</source>
        <translation>Aprende com as linhas que têm valores de laboratório e prevê as outras com intervalos mais estreitos.</translation>
    </message>
    <message>
        <source>Use as reference</source>
        <translation>Usar como referência</translation>
    </message>
    <message>
        <source>Gives each sample&apos;s chlorophyll as a ratio to the selected one&apos;s. That needs no grey card.</source>
        <translation>Dá a clorofila de cada amostra como razão para a da selecionada. Isso não exige cartão cinza.</translation>
    </message>
    <message>
        <source>What to plot</source>
        <translation>O que plotar</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mais</translation>
    </message>
    <message>
        <source>Finds and measures the leaves in photographs or scans, and matches a blade to a deficiency.</source>
        <translation>Encontra e mede as folhas em fotografias ou digitalizações, e compara uma lâmina com as deficiências.</translation>
    </message>
    <message>
        <source>Photographs of leaves</source>
        <translation>Fotografias de folhas</translation>
    </message>
    <message>
        <source>Add a folder of photos…</source>
        <translation>Incluir uma pasta de fotos…</translation>
    </message>
    <message>
        <source>Finds and measures the leaves in all its pictures.</source>
        <translation>Encontra e mede as folhas em todas as imagens dela.</translation>
    </message>
    <message>
        <source>Show the photographs…</source>
        <translation>Mostrar as fotografias…</translation>
    </message>
    <message>
        <source>Opens those that the scene keeps, with their marks.</source>
        <translation>Abre as que a cena guarda, com suas marcas.</translation>
    </message>
    <message>
        <source>Take the photographed pigments off</source>
        <translation>Tirar os pigmentos fotografados</translation>
    </message>
    <message>
        <source>Gives the blades their usual pattern again.</source>
        <translation>Devolve às lâminas o padrão habitual.</translation>
    </message>
    <message>
        <source>Click a point to find its row, and to see its leaf.</source>
        <translation>Clique em um ponto para achar sua linha e ver sua folha.</translation>
    </message>
    <message>
        <source>Measured against modelled, the swatches and the errors, as a vector PDF.</source>
        <translation>O medido contra o modelado, as amostras de cor e os erros, em PDF vetorial.</translation>
    </message>
    <message>
        <source>Figure, a page wide…</source>
        <translation>Figura, na largura da página…</translation>
    </message>
    <message>
        <source>Figure, a column wide…</source>
        <translation>Figura, na largura da coluna…</translation>
    </message>
    <message>
        <source>Table of errors…</source>
        <translation>Tabela de erros…</translation>
    </message>
    <message>
        <source>Table of fitted pigments…</source>
        <translation>Tabela de pigmentos ajustados…</translation>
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
        <translation>Preparando o talhão…</translation>
    </message>
</context>
<context>
    <name>fieldlight::WelcomeCard</name>
    <message>
        <source>Start with a sample, or drop your own files anywhere on the window.</source>
        <translation>Comece com um exemplo, ou solte seus arquivos em qualquer lugar da janela.</translation>
    </message>
    <message>
        <source>Do not show again</source>
        <translation>Não mostrar de novo</translation>
    </message>
</context>
<context>
    <name>fieldlight::ZoneChoice</name>
    <message>
        <source>Type lb N/ac, or choose</source>
        <translation>Digite lb N/ac, ou escolha</translation>
    </message>
    <message>
        <source>Type kg N/ha, or choose</source>
        <translation>Digite kg N/ha, ou escolha</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nenhum</translation>
    </message>
</context>
<context>
    <name>fieldlight::ZonesPanel</name>
    <message>
        <source>Draw boundary</source>
        <translation>Traçar limite</translation>
    </message>
    <message>
        <source>Draw zone</source>
        <translation>Traçar zona</translation>
    </message>
    <message>
        <source>Zone</source>
        <translation>Zona</translation>
    </message>
    <message>
        <source>Treatment</source>
        <translation>Tratamento</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Apagar</translation>
    </message>
    <message>
        <source>Erases the selected zone if you drew it, or else what you drew last.</source>
        <translation>Apaga a zona selecionada, se você a desenhou; senão, o último desenho.</translation>
    </message>
    <message>
        <source>Click the corners and press Enter, or drag round the shape. Escape stops.</source>
        <translation>Clique nos vértices e pressione Enter, ou arraste ao redor da forma. Esc interrompe.</translation>
    </message>
    <message>
        <source>The boundary comes from a file. Remove that first, to draw your own.</source>
        <translation>O limite vem de um arquivo. Remova-o primeiro para desenhar o seu.</translation>
    </message>
    <message>
        <source>Each zone&apos;s treatment</source>
        <translation>Tratamento de cada zona</translation>
    </message>
    <message>
        <source>Split field</source>
        <translation>Dividir talhão</translation>
    </message>
    <message>
        <source>Move corners</source>
        <translation>Mover vértices</translation>
    </message>
    <message>
        <source>Stand here</source>
        <translation>Ficar aqui</translation>
    </message>
    <message>
        <source>Click two places on the line that divides the field. Escape stops.</source>
        <translation>Clique em dois lugares da linha que divide o talhão. Escape encerra.</translation>
    </message>
    <message>
        <source>Drag a corner. Escape stops.</source>
        <translation>Arraste um vértice. Escape encerra.</translation>
    </message>
    <message>
        <source>Click where you want to stand. Escape stops.</source>
        <translation>Clique onde quer ficar. Escape encerra.</translation>
    </message>
    <message>
        <source>Click a zone to type its nitrogen rate, or to choose a deficiency.</source>
        <translation>Clique em uma zona para digitar sua dose de nitrogênio ou escolher uma deficiência.</translation>
    </message>
</context>
</TS>
