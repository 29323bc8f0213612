<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>fieldlight::BandsDialog</name>
    <message>
        <source>Bands</source>
        <translation>波段</translation>
    </message>
    <message>
        <source>Say what each band is. A crop is brightest in the near infrared, and then in the red edge. It is darker in red than in green. Soil is brighter in red than in blue.</source>
        <translation>请指明每个波段是什么。作物在近红外最亮，其次是红边；红光比绿光暗。土壤的红光比蓝光亮。</translation>
    </message>
    <message>
        <source>Band %1</source>
        <translation>波段 %1</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>不使用</translation>
    </message>
    <message>
        <source>Transparency</source>
        <translation>透明度</translation>
    </message>
    <message>
        <source>Two bands are set to the same thing. Set one of them to &quot;Not used&quot;.</source>
        <translation>两个波段设置相同。请将其中一个设为“不使用”。</translation>
    </message>
</context>
<context>
    <name>fieldlight::BatchExports</name>
    <message>
        <source>&amp;Survey…</source>
        <translation>巡田调查(&amp;S)…</translation>
    </message>
    <message>
        <source>F&amp;rames for a film…</source>
        <translation>视频序列帧(&amp;R)…</translation>
    </message>
    <message>
        <source>La&amp;belled pictures…</source>
        <translation>带标注的图片(&amp;B)…</translation>
    </message>
    <message>
        <source>&amp;Replace files made with other settings</source>
        <translation>替换用其他设置生成的文件(&amp;R)</translation>
    </message>
    <message>
        <source>Save the survey</source>
        <translation>保存巡田调查</translation>
    </message>
    <message>
        <source>Export numbered frames</source>
        <translation>导出序列帧</translation>
    </message>
    <message>
        <source>&amp;Path</source>
        <translation>路径(&amp;P)</translation>
    </message>
    <message>
        <source>Once round the view</source>
        <translation>环绕视图一周</translation>
    </message>
    <message>
        <source>Through the bookmarks</source>
        <translation>依次经过书签</translation>
    </message>
    <message>
        <source>The mission, from a vehicle&apos;s camera</source>
        <translation>任务：设备相机视角</translation>
    </message>
    <message>
        <source>The mission, from behind a vehicle</source>
        <translation>任务：设备后方视角</translation>
    </message>
    <message>
        <source>The mission, from above the group</source>
        <translation>任务：编队上方视角</translation>
    </message>
    <message>
        <source>&amp;Frames</source>
        <translation>帧数(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Vehicle</source>
        <translation>设备(&amp;V)</translation>
    </message>
    <message>
        <source>Export labelled pictures</source>
        <translation>导出带标注的图片</translation>
    </message>
    <message>
        <source>&amp;Vary</source>
        <translation>变量(&amp;V)</translation>
    </message>
    <message>
        <source>One on each line: %1</source>
        <translation>每行一项：%1</translation>
    </message>
    <message>
        <source>Pictures &amp;at random</source>
        <translation>随机图片数(&amp;A)</translation>
    </message>
    <message>
        <source>None: every combination</source>
        <translation>不随机：全部组合</translation>
    </message>
    <message>
        <source>&amp;Camera</source>
        <translation>相机(&amp;C)</translation>
    </message>
    <message>
        <source>Your own view</source>
        <translation>当前视角</translation>
    </message>
    <message>
        <source>A drone&apos;s</source>
        <translation>无人机相机</translation>
    </message>
    <message>
        <source>A rover&apos;s</source>
        <translation>巡田车相机</translation>
    </message>
    <message>
        <source>Carries out the mission under My field &gt; Scouting. The folder gets its geotagged pictures, a mosaic, each zone&apos;s colour, and the severity from which each deficiency can be seen. A picture takes a second or two.</source>
        <translation>执行“我的田块 &gt; 巡田”中的任务。文件夹中将包含带地理标记的图片、拼接图、各分区的颜色，以及各种缺素从何种程度起可被看到。每张图片需要一两秒。</translation>
    </message>
</context>
<context>
    <name>fieldlight::ColumnsView</name>
    <message>
        <source>RGB: 0–1 is linear, 0–255 is sRGB</source>
        <translation>RGB：0–1 为线性，0–255 为 sRGB</translation>
    </message>
    <message>
        <source>RGB is linear</source>
        <translation>RGB 为线性</translation>
    </message>
    <message>
        <source>RGB is sRGB</source>
        <translation>RGB 为 sRGB</translation>
    </message>
    <message>
        <source>RGB space</source>
        <translation>RGB 空间</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>工作表</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>列</translation>
    </message>
    <message>
        <source>Change to</source>
        <translation>改为</translation>
    </message>
    <message>
        <source>The first sheet with colours</source>
        <translation>首个含颜色的工作表</translation>
    </message>
    <message>
        <source>As its header says</source>
        <translation>按表头识别</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>列</translation>
    </message>
</context>
<context>
    <name>fieldlight::CompareWorkspace</name>
    <message>
        <source>Compare</source>
        <translation>对比</translation>
    </message>
    <message>
        <source>Set treatments side by side</source>
        <translation>并排对比各处理</translation>
    </message>
    <message>
        <source>Colour and cover</source>
        <translation>颜色与覆盖度</translation>
    </message>
    <message>
        <source>Treatments</source>
        <translation>处理</translation>
    </message>
    <message>
        <source>Export figure…</source>
        <translation>导出插图…</translation>
    </message>
    <message>
        <source>Export slide…</source>
        <translation>导出幻灯片…</translation>
    </message>
</context>
<context>
    <name>fieldlight::Control</name>
    <message>
        <source>Tick to set this by hand.</source>
        <translation>勾选后可手动设置。</translation>
    </message>
    <message>
        <source>typical %1–%2</source>
        <translation>常见范围 %1–%2</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Do without this file.</source>
        <translation>不使用此文件。</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>移除%1</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>选择…</translation>
    </message>
    <message>
        <source>Reset %1</source>
        <translation>重置%1</translation>
    </message>
    <message>
        <source>0 none, 1 severe</source>
        <translation>0 为无，1 为严重</translation>
    </message>
</context>
<context>
    <name>fieldlight::CursorReadout</name>
    <message>
        <source>Ground under the cursor</source>
        <translation>光标处的地面</translation>
    </message>
    <message>
        <source>%1° S</source>
        <translation>南纬 %1°</translation>
    </message>
    <message>
        <source>%1° N</source>
        <translation>北纬 %1°</translation>
    </message>
    <message>
        <source>%1° W</source>
        <translation>西经 %1°</translation>
    </message>
    <message>
        <source>%1° E</source>
        <translation>东经 %1°</translation>
    </message>
    <message>
        <source>x %1  y %2</source>
        <translation>x %1  y %2</translation>
    </message>
    <message>
        <source>Elevation %1 m</source>
        <translation>高程 %1 m</translation>
    </message>
    <message>
        <source>No elevation data</source>
        <translation>无高程数据</translation>
    </message>
    <message>
        <source>Elevation %1 ft</source>
        <translation>高程 %1 英尺</translation>
    </message>
</context>
<context>
    <name>fieldlight::CurveEditor</name>
    <message>
        <source>Drag a point. Double-click to add one, and right-click to remove one.</source>
        <translation>拖动可移动点，双击添加点，右击删除点。</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>曲线</translation>
    </message>
</context>
<context>
    <name>fieldlight::DeficiencyControl</name>
    <message>
        <source>Combine several</source>
        <translation>组合多种</translation>
    </message>
    <message>
        <source>Healthy</source>
        <translation>健康</translation>
    </message>
    <message>
        <source>Shows every deficiency&apos;s slider. A crop can be short of several things at once.</source>
        <translation>显示每种缺素的滑块。作物可能同时缺少多种养分。</translation>
    </message>
    <message>
        <source>Its severity is an illustrative scale.</source>
        <translation>其程度仅为示意性标度。</translation>
    </message>
</context>
<context>
    <name>fieldlight::DriversEditor</name>
    <message>
        <source>Parameter to set</source>
        <translation>要设定的参数</translation>
    </message>
    <message>
        <source>Sets: %1</source>
        <translation>设定：%1</translation>
    </message>
    <message>
        <source>The curve&apos;s points, as source:parameter. Empty it for a curve that suits the values.</source>
        <translation>曲线上的点，格式为“源值:参数值”。留空则自动生成适合这些数值的曲线。</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>The zones&apos; &quot;%1&quot;</source>
        <translation>分区的“%1”</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>坡度</translation>
    </message>
    <message>
        <source>Elevation</source>
        <translation>高程</translation>
    </message>
    <message>
        <source>A raster or GPS points…</source>
        <translation>栅格或 GPS 点…</translation>
    </message>
    <message>
        <source>Values over the field</source>
        <translation>田间分布数据</translation>
    </message>
    <message>
        <source>At most %1 things can drive the leaves. Remove one.</source>
        <translation>叶片最多可由 %1 个因子驱动。请移除一个。</translation>
    </message>
    <message>
        <source>Wetness index</source>
        <translation>湿度指数</translation>
    </message>
    <message>
        <source>Values that vary over the field</source>
        <translation>随田块变化的数值</translation>
    </message>
    <message>
        <source>The curve&apos;s points</source>
        <translation>曲线的点</translation>
    </message>
</context>
<context>
    <name>fieldlight::ExploreWorkspace</name>
    <message>
        <source>Explore</source>
        <translation>探索</translation>
    </message>
    <message>
        <source>See what a deficiency looks like</source>
        <translation>查看缺素的样子</translation>
    </message>
    <message>
        <source>Leaf colour</source>
        <translation>叶色</translation>
    </message>
    <message>
        <source>Deficiency</source>
        <translation>缺素</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>更多设置</translation>
    </message>
</context>
<context>
    <name>fieldlight::ExportDialog</name>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>What to export</source>
        <translation>导出内容</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>图片</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>插图</translation>
    </message>
    <message>
        <source>Plate</source>
        <translation>图版</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>地图</translation>
    </message>
    <message>
        <source>File &amp;name</source>
        <translation>文件名(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Browse…</source>
        <translation>浏览(&amp;B)…</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>导出(&amp;E)</translation>
    </message>
    <message>
        <source>To the &amp;clipboard</source>
        <translation>复制到剪贴板(&amp;C)</translation>
    </message>
    <message>
        <source>Copy the co&amp;mmand</source>
        <translation>复制命令(&amp;M)</translation>
    </message>
    <message>
        <source>A line for a terminal or a script, which makes the same file.</source>
        <translation>可在终端或脚本中生成同一文件的一行命令。</translation>
    </message>
    <message>
        <source>In %1</source>
        <translation>位于 %1</translation>
    </message>
    <message>
        <source>The preview is not path-traced.</source>
        <translation>预览未使用路径追踪。</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Export as</source>
        <translation>导出为</translation>
    </message>
    <message>
        <source>The command is on the clipboard.</source>
        <translation>命令已复制到剪贴板。</translation>
    </message>
    <message>
        <source>It needs the scene, which is now saved as %1.</source>
        <translation>它需要场景文件，已保存为 %1。</translation>
    </message>
    <message>
        <source>Single plants, in place of the present view</source>
        <translation>用单株代替当前视图</translation>
    </message>
    <message>
        <source>Slide</source>
        <translation>幻灯片</translation>
    </message>
    <message>
        <source>As in the preview</source>
        <translation>与预览相同</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>标题(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>打印(&amp;P)…</translation>
    </message>
</context>
<context>
    <name>fieldlight::ExportPreview</name>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>Drawing the preview…</source>
        <translation>正在绘制预览…</translation>
    </message>
</context>
<context>
    <name>fieldlight::ExportSize</name>
    <message>
        <source>&amp;Size</source>
        <translation>尺寸(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Width</source>
        <translation>宽度(&amp;W)</translation>
    </message>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
    <message>
        <source>&amp;Height</source>
        <translation>高度(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Resolution</source>
        <translation>分辨率(&amp;R)</translation>
    </message>
    <message>
        <source>As in the window</source>
        <translation>与窗口相同</translation>
    </message>
    <message>
        <source>Journal column</source>
        <translation>期刊单栏</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>整页</translation>
    </message>
    <message>
        <source>Slide</source>
        <translation>幻灯片</translation>
    </message>
    <message>
        <source>Another size</source>
        <translation>其他尺寸</translation>
    </message>
</context>
<context>
    <name>fieldlight::Exporter</name>
    <message>
        <source>&amp;High-quality render</source>
        <translation>高质量渲染(&amp;H)</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation>Ctrl+R</translation>
    </message>
    <message>
        <source>&amp;Copy picture</source>
        <translation>复制图片(&amp;C)</translation>
    </message>
    <message>
        <source>Ctrl+Shift+C</source>
        <translation>Ctrl+Shift+C</translation>
    </message>
    <message>
        <source>&amp;Picture…</source>
        <translation>图片(&amp;P)…</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>&amp;Figure…</source>
        <translation>插图(&amp;F)…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+E</source>
        <translation>Ctrl+Shift+E</translation>
    </message>
    <message>
        <source>Export figure</source>
        <translation>导出插图</translation>
    </message>
    <message>
        <source>&amp;GeoTIFF…</source>
        <translation>GeoTIFF(&amp;G)…</translation>
    </message>
    <message>
        <source>Bands or N&amp;DVI…</source>
        <translation>波段或 NDVI(&amp;D)…</translation>
    </message>
    <message>
        <source>The picture is on the clipboard.</source>
        <translation>图片已复制到剪贴板。</translation>
    </message>
    <message>
        <source>Save the render</source>
        <translation>保存渲染图</translation>
    </message>
    <message>
        <source>Export bands or an index</source>
        <translation>导出波段或植被指数</translation>
    </message>
    <message>
        <source>Reflectance in bands</source>
        <translation>各波段反射率</translation>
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
        <translation>400 至 850 nm，用英文逗号分隔。这五个是无人机的常用波段。</translation>
    </message>
    <message>
        <source>&amp;Values</source>
        <translation>数值(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Bands, nm</source>
        <translation>波段，nm(&amp;B)</translation>
    </message>
    <message>
        <source>Export the overhead view</source>
        <translation>导出俯视图</translation>
    </message>
    <message>
        <source>&amp;Which one is it?</source>
        <translation>是哪一种？(&amp;W)</translation>
    </message>
    <message>
        <source>Ctrl+I</source>
        <translation>Ctrl+I</translation>
    </message>
    <message>
        <source>Shows a deficiency beside its look-alikes, with the signs that tell them apart.</source>
        <translation>将一种缺素症与相似症状并列，并给出区分要点。</translation>
    </message>
    <message>
        <source>M&amp;ap as PDF…</source>
        <translation>PDF 地图(&amp;A)…</translation>
    </message>
    <message>
        <source>Ctrl+M</source>
        <translation>Ctrl+M</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>Plat&amp;e…</source>
        <translation>图版(&amp;E)…</translation>
    </message>
    <message>
        <source>&amp;Slide…</source>
        <translation>幻灯片(&amp;S)…</translation>
    </message>
    <message>
        <source>Slide…</source>
        <translation>幻灯片…</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>地图</translation>
    </message>
    <message>
        <source>The map has gone to the printer.</source>
        <translation>地图已发送到打印机。</translation>
    </message>
</context>
<context>
    <name>fieldlight::FieldWorkspace</name>
    <message>
        <source>My field</source>
        <translation>我的田块</translation>
    </message>
    <message>
        <source>Put the crop on your own terrain</source>
        <translation>把作物放到自己的地形上</translation>
    </message>
    <message>
        <source>Drop a DEM, a boundary and zones anywhere on the window, or choose them here.</source>
        <translation>将 DEM、边界和分区拖到窗口任意位置，或在此选择。</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>分区</translation>
    </message>
    <message>
        <source>Values that vary over the field</source>
        <translation>随田间位置变化的参数</translation>
    </message>
    <message>
        <source>Ground layers…</source>
        <translation>地表图层…</translation>
    </message>
    <message>
        <source>Scouting</source>
        <translation>巡田</translation>
    </message>
    <message>
        <source>Export map…</source>
        <translation>导出地图…</translation>
    </message>
    <message>
        <source>Roadside picture…</source>
        <translation>路边图片…</translation>
    </message>
</context>
<context>
    <name>fieldlight::FigureOptions</name>
    <message>
        <source>The ticked treatments</source>
        <translation>勾选的处理</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>预设</translation>
    </message>
    <message>
        <source>Treatment</source>
        <translation>处理</translation>
    </message>
    <message>
        <source>Values, separated by commas</source>
        <translation>数值，用英文逗号分隔</translation>
    </message>
    <message>
        <source>More…</source>
        <translation>更多…</translation>
    </message>
    <message>
        <source>Healthy</source>
        <translation>健康</translation>
    </message>
    <message>
        <source>Deficiency</source>
        <translation>缺素</translation>
    </message>
    <message>
        <source>Compa&amp;re</source>
        <translation>比较(&amp;R)</translation>
    </message>
    <message>
        <source>Tick the deficiencies to show.</source>
        <translation>请勾选要显示的缺素。</translation>
    </message>
    <message>
        <source>&amp;Also vary</source>
        <translation>同时改变(&amp;A)</translation>
    </message>
</context>
<context>
    <name>fieldlight::FileOpener</name>
    <message>
        <source>Opened the scene in %1.</source>
        <translation>已打开 %1 中的场景。</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>正在读取</translation>
    </message>
    <message>
        <source>Change these under Explore &gt; More settings.</source>
        <translation>可在“探索 &gt; 更多设置”中更改。</translation>
    </message>
</context>
<context>
    <name>fieldlight::GroundLayersDialog</name>
    <message>
        <source>Ground layers</source>
        <translation>地表图层</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>纹理</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>颜色</translation>
    </message>
    <message>
        <source>Above, m</source>
        <translation>高于，m</translation>
    </message>
    <message>
        <source>Below, m</source>
        <translation>低于，m</translation>
    </message>
    <message>
        <source>Steeper than, °</source>
        <translation>坡度大于，°</translation>
    </message>
    <message>
        <source>Gentler than, °</source>
        <translation>坡度小于，°</translation>
    </message>
    <message>
        <source>Picture size, m</source>
        <translation>图片尺寸，m</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>添加(&amp;A)</translation>
    </message>
    <message>
        <source>There can be at most %1 ground layers. Remove one.</source>
        <translation>地表图层最多 %1 个。请移除一个。</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>移除(&amp;R)</translation>
    </message>
    <message>
        <source>Move &amp;up</source>
        <translation>上移(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Default layers</source>
        <translation>默认图层(&amp;D)</translation>
    </message>
    <message>
        <source>The first layer lies everywhere. Each of the others covers those above it, where its rule holds.</source>
        <translation>第一层铺满全部地面。其余各层在符合其条件之处覆盖列表中位于其上的图层。</translation>
    </message>
    <message>
        <source>Grass</source>
        <translation>草地</translation>
    </message>
    <message>
        <source>Soil</source>
        <translation>土壤</translation>
    </message>
    <message>
        <source>Rock</source>
        <translation>岩石</translation>
    </message>
    <message>
        <source>Smooth</source>
        <translation>平滑</translation>
    </message>
    <message>
        <source>Own picture…</source>
        <translation>自选图片…</translation>
    </message>
    <message>
        <source>Ground texture</source>
        <translation>地表纹理</translation>
    </message>
    <message>
        <source>any</source>
        <translation>不限</translation>
    </message>
</context>
<context>
    <name>fieldlight::GuideDialog</name>
    <message>
        <source>Which one is it?</source>
        <translation>是哪一种？</translation>
    </message>
    <message>
        <source>&amp;Export page…</source>
        <translation>导出页面(&amp;E)…</translation>
    </message>
    <message>
        <source>&amp;I suspect</source>
        <translation>我怀疑是(&amp;I)</translation>
    </message>
    <message>
        <source>Drawing…</source>
        <translation>正在绘制…</translation>
    </message>
</context>
<context>
    <name>fieldlight::Jobs</name>
    <message>
        <source>Working…</source>
        <translation>正在处理…</translation>
    </message>
    <message>
        <source>Cancelling…</source>
        <translation>正在取消…</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>已取消</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>已保存 %1</translation>
    </message>
</context>
<context>
    <name>fieldlight::MainWindow</name>
    <message>
        <source>Toolbar</source>
        <translation>工具栏</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>Open &amp;terrain…</source>
        <translation>打开地形(&amp;T)…</translation>
    </message>
    <message>
        <source>Ctrl+T</source>
        <translation>Ctrl+T</translation>
    </message>
    <message>
        <source>Open p&amp;lant…</source>
        <translation>打开植株(&amp;L)…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+O</source>
        <translation>Ctrl+Shift+O</translation>
    </message>
    <message>
        <source>Open the land all ro&amp;und…</source>
        <translation>打开周边地形(&amp;U)…</translation>
    </message>
    <message>
        <source>Open canop&amp;y…</source>
        <translation>打开冠层(&amp;Y)…</translation>
    </message>
    <message>
        <source>Open &amp;boundary…</source>
        <translation>打开边界(&amp;B)…</translation>
    </message>
    <message>
        <source>Open &amp;zones…</source>
        <translation>打开分区(&amp;Z)…</translation>
    </message>
    <message>
        <source>Loa&amp;d leaf textures…</source>
        <translation>载入叶片纹理(&amp;D)…</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>导出(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做(&amp;R)</translation>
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
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Walk</source>
        <translation>步行(&amp;W)</translation>
    </message>
    <message>
        <source>Wire&amp;frame</source>
        <translation>线框(&amp;F)</translation>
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
        <translation>用 W、A、S、D 或方向键以人眼高度行走。拖动可环顾四周。</translation>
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
        <translation>示例田块（合成）</translation>
    </message>
    <message>
        <source>Open t&amp;issue report…</source>
        <translation>打开植株养分报告(&amp;I)…</translation>
    </message>
    <message>
        <source>U&amp;S units</source>
        <translation>美制单位(&amp;S)</translation>
    </message>
    <message>
        <source>Open any &amp;file…</source>
        <translation>打开任意文件(&amp;F)…</translation>
    </message>
    <message>
        <source>Ctrl+D</source>
        <translation>Ctrl+D</translation>
    </message>
    <message>
        <source>Open files</source>
        <translation>打开文件</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>打开…</translation>
    </message>
    <message>
        <source>Terrain, a boundary, zones, leaves, a photograph or a report: each goes where it belongs.</source>
        <translation>地形、边界、分区、叶片、照片或报告：各归其位。</translation>
    </message>
    <message>
        <source>Open other fi&amp;les</source>
        <translation>打开其他文件(&amp;L)</translation>
    </message>
    <message>
        <source>M&amp;ore</source>
        <translation>更多(&amp;O)</translation>
    </message>
</context>
<context>
    <name>fieldlight::ManualWindow</name>
    <message>
        <source>Manual</source>
        <translation>手册</translation>
    </message>
    <message>
        <source>Search, in English</source>
        <translation>搜索（英文）</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>页面</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>未找到任何内容。</translation>
    </message>
</context>
<context>
    <name>fieldlight::MeasureWorkspace</name>
    <message>
        <source>Measure</source>
        <translation>测量</translation>
    </message>
    <message>
        <source>Check the model against your data</source>
        <translation>用自己的数据检验模型</translation>
    </message>
    <message>
        <source>What you have measured</source>
        <translation>测量的内容</translation>
    </message>
    <message>
        <source>Leaves</source>
        <translation>叶片数</translation>
    </message>
    <message>
        <source>Tissue</source>
        <translation>植株养分</translation>
    </message>
    <message>
        <source>Drone</source>
        <translation>无人机</translation>
    </message>
    <message>
        <source>Measured leaves</source>
        <translation>实测叶片</translation>
    </message>
    <message>
        <source>More columns</source>
        <translation>更多列</translation>
    </message>
    <message>
        <source>Turns the table to the columns that do not fit, and then back to the first.</source>
        <translation>翻到表格放不下的列，然后回到最前面的列。</translation>
    </message>
</context>
<context>
    <name>fieldlight::MessageBar</name>
    <message>
        <source>Dismiss</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
</context>
<context>
    <name>fieldlight::ModelExports</name>
    <message>
        <source>Terrain as a &amp;mesh…</source>
        <translation>地形网格模型(&amp;M)…</translation>
    </message>
    <message>
        <source>Terrain as &amp;tiles for Cesium…</source>
        <translation>Cesium 地形瓦片(&amp;T)…</translation>
    </message>
    <message>
        <source>Pla&amp;nts as a 3D model…</source>
        <translation>植株三维模型(&amp;N)…</translation>
    </message>
    <message>
        <source>&amp;Leaf textures…</source>
        <translation>叶片纹理(&amp;L)…</translation>
    </message>
    <message>
        <source>Export the terrain as a mesh</source>
        <translation>将地形导出为网格模型</translation>
    </message>
    <message>
        <source>One surface of triangles, for Blender, CloudCompare and other 3D programs. A larger error gives fewer triangles.</source>
        <translation>单个三角网曲面，供 Blender、CloudCompare 等三维软件使用。误差越大，三角形越少。</translation>
    </message>
    <message>
        <source>Largest &amp;error</source>
        <translation>最大误差(&amp;E)</translation>
    </message>
    <message>
        <source>m</source>
        <translation>m</translation>
    </message>
    <message>
        <source>Keep the &amp;map coordinates (PLY and OBJ)</source>
        <translation>保留地图坐标（PLY 和 OBJ）(&amp;M)</translation>
    </message>
    <message>
        <source>%L1 triangles</source>
        <translation>%L1 个三角形</translation>
    </message>
    <message>
        <source>Export the terrain as tiles</source>
        <translation>将地形导出为瓦片</translation>
    </message>
    <message>
        <source>A folder of quantized-mesh tiles for a web globe. If you cancel, export to the same folder again to go on from there.</source>
        <translation>供网页三维地球使用的 quantized-mesh 瓦片文件夹。若中途取消，再次导出到同一文件夹即可继续。</translation>
    </message>
    <message>
        <source>&amp;Method</source>
        <translation>方法(&amp;M)</translation>
    </message>
    <message>
        <source>Greedy insertion (fewest triangles)</source>
        <translation>贪心插入（三角形最少）</translation>
    </message>
    <message>
        <source>Edge collapse</source>
        <translation>边折叠</translation>
    </message>
    <message>
        <source>Points on a grid</source>
        <translation>格网取点</translation>
    </message>
    <message>
        <source>Points at random</source>
        <translation>随机取点</translation>
    </message>
    <message>
        <source>Points by hierarchy</source>
        <translation>层次聚类取点</translation>
    </message>
    <message>
        <source>Points by WLOP (slow)</source>
        <translation>WLOP 取点（慢）</translation>
    </message>
    <message>
        <source>&amp;Coordinate system</source>
        <translation>坐标系(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Longitude and latitude of its middle</source>
        <translation>中心经纬度(&amp;L)</translation>
    </message>
    <message>
        <source>The heights are above &amp;sea level</source>
        <translation>高程为海拔高(&amp;S)</translation>
    </message>
    <message>
        <source>Most DEMs&apos; are. Untick this for heights above the ellipsoid, as from a drone&apos;s GPS.</source>
        <translation>多数 DEM 如此。若为椭球高（如无人机 GPS 所测），请取消勾选。</translation>
    </message>
    <message>
        <source>&amp;Replace tiles made with other settings</source>
        <translation>替换用其他设置生成的瓦片(&amp;R)</translation>
    </message>
    <message>
        <source>zooms 0 to %1</source>
        <translation>层级 0 至 %1</translation>
    </message>
    <message>
        <source>Export plants</source>
        <translation>导出植株</translation>
    </message>
    <message>
        <source>A GLB file with the leaf colours baked in. A plot lies about the middle of the view.</source>
        <translation>内含叶色的 GLB 文件。小区以视图中央为中心。</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>导出(&amp;E)</translation>
    </message>
    <message>
        <source>One plant</source>
        <translation>单株</translation>
    </message>
    <message>
        <source>A plot</source>
        <translation>小区</translation>
    </message>
    <message>
        <source>&amp;Side of the plot</source>
        <translation>小区边长(&amp;S)</translation>
    </message>
    <message>
        <source>Folder for the leaf textures</source>
        <translation>叶片纹理文件夹</translation>
    </message>
    <message>
        <source>edit the four pictures, then choose File &gt; Load leaf textures</source>
        <translation>编辑这四张图片，然后选择“文件 &gt; 载入叶片纹理”</translation>
    </message>
    <message>
        <source>Edge collapse by Lindstrom and Turk (slow)</source>
        <translation>Lindstrom–Turk 边折叠（较慢）</translation>
    </message>
</context>
<context>
    <name>fieldlight::PhotoCanvas</name>
    <message>
        <source>Photograph</source>
        <translation>照片</translation>
    </message>
</context>
<context>
    <name>fieldlight::PhotoDialog</name>
    <message>
        <source>Photographs of leaves</source>
        <translation>叶片照片</translation>
    </message>
    <message>
        <source>Measure the leaves</source>
        <translation>测量叶片</translation>
    </message>
    <message>
        <source>Match a blade</source>
        <translation>比对叶片</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Photograph</source>
        <translation>照片</translation>
    </message>
    <message>
        <source>Bits: </source>
        <translation>位数：</translation>
    </message>
    <message>
        <source>The picture uses a small part of its 16-bit range. How many bits does the camera record?</source>
        <translation>图片只用了 16 位范围的一小部分。相机记录的是多少位？</translation>
    </message>
    <message>
        <source>%1 of %2: %3, leaves: %4</source>
        <translation>第 %1 张，共 %2 张：%3，叶片数：%4</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>正在处理…</translation>
    </message>
</context>
<context>
    <name>fieldlight::PhotoLeavesPage</name>
    <message>
        <source>On &amp;white paper</source>
        <translation>在白纸上(&amp;W)</translation>
    </message>
    <message>
        <source>Lit from &amp;behind (transmittance)</source>
        <translation>背光照射（透射率）(&amp;B)</translation>
    </message>
    <message>
        <source>Show a &amp;map of chlorophyll</source>
        <translation>显示叶绿素分布图(&amp;M)</translation>
    </message>
    <message>
        <source>Leaves</source>
        <translation>叶片数</translation>
    </message>
    <message>
        <source>Leaf</source>
        <translation>叶片</translation>
    </message>
    <message>
        <source>Cab, µg/cm²</source>
        <translation>Cab，µg/cm²</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>绿</translation>
    </message>
    <message>
        <source>Yellow</source>
        <translation>黄色</translation>
    </message>
    <message>
        <source>Dead</source>
        <translation>枯死</translation>
    </message>
    <message>
        <source>Lab Cab</source>
        <translation>实验室 Cab</translation>
    </message>
    <message>
        <source>Type the laboratory&apos;s chlorophyll here, in µg/cm², or open meter readings.</source>
        <translation>在此输入实验室测得的叶绿素（µg/cm²），或打开仪器读数。</translation>
    </message>
    <message>
        <source>C&amp;lick adds or removes a leaf</source>
        <translation>单击添加或删除叶片(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Outline a leaf</source>
        <translation>勾画叶片(&amp;O)</translation>
    </message>
    <message>
        <source>Drag round it, or click its corners and press Enter. That replaces a leaf that was found there.</source>
        <translation>沿其周围拖动，或依次单击各角后按回车。该处已找到的叶片会被替换。</translation>
    </message>
    <message>
        <source>Outline a &amp;grey card</source>
        <translation>勾画灰卡(&amp;G)</translation>
    </message>
    <message>
        <source>Mark a colour &amp;chart</source>
        <translation>标记色卡(&amp;C)</translation>
    </message>
    <message>
        <source>Click the centres of the four corner patches of a 24-patch ColorChecker.</source>
        <translation>单击 24 色 ColorChecker 四个角上色块的中心。</translation>
    </message>
    <message>
        <source>The paper stands for a grey card, in each picture that has no card or chart.</source>
        <translation>在没有灰卡或色卡的图片中，以白纸代替灰卡。</translation>
    </message>
    <message>
        <source>Mark the bare light box as a grey card that reflects 100%.</source>
        <translation>请将灯箱的空白处标记为反射率 100% 的灰卡。</translation>
    </message>
    <message>
        <source>The grey card reflects </source>
        <translation>灰卡反射率 </translation>
    </message>
    <message>
        <source>&amp;Save table…</source>
        <translation>保存表格(&amp;S)…</translation>
    </message>
    <message>
        <source>Table of leaves</source>
        <translation>叶片表格</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>%1 文件 (*.%2)</translation>
    </message>
    <message>
        <source>&amp;Add samples</source>
        <translation>添加样本(&amp;A)</translation>
    </message>
    <message>
        <source>Keeps these leaves in the scene, to validate and calibrate with.</source>
        <translation>将这些叶片保存在场景中，用于验证和校准。</translation>
    </message>
    <message>
        <source>More</source>
        <translation>更多</translation>
    </message>
    <message>
        <source>Open meter readings…</source>
        <translation>打开仪器读数…</translation>
    </message>
    <message>
        <source>Meter readings, by the pictures&apos; names</source>
        <translation>按图片名称对应的仪器读数</translation>
    </message>
    <message>
        <source>Save the map…</source>
        <translation>保存分布图…</translation>
    </message>
    <message>
        <source>Map of chlorophyll</source>
        <translation>叶绿素分布图</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a chlorophyll content. Type a number from 0 to 150 µg/cm².</source>
        <translation>“%1”不是叶绿素含量。请输入 0 到 150 µg/cm² 之间的数。</translation>
    </message>
</context>
<context>
    <name>fieldlight::PhotoMatchPage</name>
    <message>
        <source>Your blade and its matches</source>
        <translation>您的叶片及其比对结果</translation>
    </message>
    <message>
        <source>Your note, for the reply</source>
        <translation>写在回复中的备注</translation>
    </message>
    <message>
        <source>An &amp;old, lower leaf</source>
        <translation>下部老叶(&amp;O)</translation>
    </message>
    <message>
        <source>A &amp;young, upper leaf</source>
        <translation>上部新叶(&amp;Y)</translation>
    </message>
    <message>
        <source>Which part?</source>
        <translation>哪一部分？</translation>
    </message>
    <message>
        <source>The whole blade</source>
        <translation>整个叶片</translation>
    </message>
    <message>
        <source>Its base</source>
        <translation>基部</translation>
    </message>
    <message>
        <source>Its middle</source>
        <translation>中部</translation>
    </message>
    <message>
        <source>Its tip</source>
        <translation>叶尖</translation>
    </message>
    <message>
        <source>Put on the &amp;sliders</source>
        <translation>应用到滑块(&amp;S)</translation>
    </message>
    <message>
        <source>Sets the sliders to the best match.</source>
        <translation>将滑块设为最相似的结果。</translation>
    </message>
    <message>
        <source>Put on the &amp;plant</source>
        <translation>应用到植株(&amp;P)</translation>
    </message>
    <message>
        <source>Gives every blade of the plant this blade&apos;s own pigments.</source>
        <translation>将这片叶的色素分布赋予植株的每片叶。</translation>
    </message>
    <message>
        <source>&amp;Export reply…</source>
        <translation>导出回复(&amp;E)…</translation>
    </message>
    <message>
        <source>One picture for a phone. It has no location or other metadata.</source>
        <translation>适合手机查看的一张图片，不含位置或其他元数据。</translation>
    </message>
    <message>
        <source>Reply</source>
        <translation>回复</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>正在处理…</translation>
    </message>
    <message>
        <source>Drag along the blade&apos;s midrib, from its base to its tip.</source>
        <translation>沿叶片中脉从基部拖到叶尖。</translation>
    </message>
</context>
<context>
    <name>fieldlight::PhotoSession</name>
    <message>
        <source>Nothing stands out there. Outline the leaf by hand.</source>
        <translation>该处无法分辨出物体。请手动勾画叶片。</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>已保存 %1。</translation>
    </message>
</context>
<context>
    <name>fieldlight::PlotComparison</name>
    <message>
        <source>Measured</source>
        <translation>实测</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>模拟</translation>
    </message>
    <message>
        <source>Its plant</source>
        <translation>其植株</translation>
    </message>
    <message>
        <source>Click a plot on the map or in the table.</source>
        <translation>请在地图或表格中单击一个小区。</translation>
    </message>
    <message>
        <source>Plot %1: nitrogen severity %2</source>
        <translation>小区 %1：缺氮程度 %2</translation>
    </message>
    <message>
        <source>Plot %1: %2</source>
        <translation>小区 %1：%2</translation>
    </message>
    <message>
        <source>From flight to flight</source>
        <translation>各次飞行的变化</translation>
    </message>
</context>
<context>
    <name>fieldlight::PlotsModel</name>
    <message>
        <source>Plot</source>
        <translation>小区</translation>
    </message>
    <message>
        <source>Treatment</source>
        <translation>处理</translation>
    </message>
    <message>
        <source>Severity (90%)</source>
        <translation>程度（90%）</translation>
    </message>
    <message>
        <source>Sufficiency</source>
        <translation>充足度</translation>
    </message>
</context>
<context>
    <name>fieldlight::PlotsPanel</name>
    <message>
        <source>Plots</source>
        <translation>小区</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>示例</translation>
    </message>
    <message>
        <source>Files…</source>
        <translation>文件…</translation>
    </message>
    <message>
        <source>Use as zones</source>
        <translation>用作分区</translation>
    </message>
    <message>
        <source>Grows each plot at its severity, in place of the map.</source>
        <translation>按各小区的缺氮程度生成作物，代替影像。</translation>
    </message>
    <message>
        <source>Table…</source>
        <translation>表格…</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>PDF report…</source>
        <translation>PDF 报告…</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Drop a drone map and its plots&apos; outlines on the window, or a table of band means.</source>
        <translation>请将无人机影像及其小区轮廓，或波段均值表拖入窗口。</translation>
    </message>
    <message>
        <source>Drop the plots&apos; outlines on the window, or give a trial&apos;s corners under Files.</source>
        <translation>请将小区轮廓拖入窗口，或在“文件”中给出试验的四角。</translation>
    </message>
    <message>
        <source>The greenest</source>
        <translation>最绿的小区</translation>
    </message>
    <message>
        <source>A map needs its plots: a file of their outlines, or a trial&apos;s corners.</source>
        <translation>影像需要小区：轮廓文件或试验的四角。</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>Bands…</source>
        <translation>波段…</translation>
    </message>
    <message>
        <source>Shows each band of the map, so that you can say which it is.</source>
        <translation>显示地图的每个波段，以便您指明它是什么。</translation>
    </message>
    <message>
        <source>It is not sure which band is which. Click Bands to look at them and say.</source>
        <translation>无法确定各波段是什么。请点击“波段”查看并指明。</translation>
    </message>
</context>
<context>
    <name>fieldlight::Recovery</name>
    <message>
        <source>Unsaved work</source>
        <translation>未保存的工作</translation>
    </message>
    <message>
        <source>Fieldlight stopped with unsaved changes, last made on %1. Recover them?</source>
        <translation>Fieldlight 上次中止时有未保存的更改，最后修改于 %1。是否恢复？</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>恢复(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>以后再说(&amp;L)</translation>
    </message>
</context>
<context>
    <name>fieldlight::RenderDialog</name>
    <message>
        <source>High-quality render</source>
        <translation>高质量渲染</translation>
    </message>
    <message>
        <source>The path-traced picture</source>
        <translation>路径追踪图片</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>保存(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>复制(&amp;C)</translation>
    </message>
    <message>
        <source>For another size, use Export picture and choose path tracing.</source>
        <translation>如需其他尺寸，请使用“导出图片”并选择路径追踪。</translation>
    </message>
</context>
<context>
    <name>fieldlight::SampleModel</name>
    <message>
        <source>Sample</source>
        <translation>样本</translation>
    </message>
    <message>
        <source>Lab Cab
µg/cm²</source>
        <translation>实测 Cab
µg/cm²</translation>
    </message>
    <message>
        <source>Fitted Cab
(90% interval)</source>
        <translation>拟合 Cab
（90% 区间）</translation>
    </message>
    <message>
        <source>Fitted Car</source>
        <translation>拟合 Car</translation>
    </message>
    <message>
        <source>Fitted leaf
structure (N)</source>
        <translation>拟合叶片
结构（N）</translation>
    </message>
    <message>
        <source>%1
measured</source>
        <translation>%1
实测</translation>
    </message>
    <message>
        <source>Reflected</source>
        <translation>反射</translation>
    </message>
    <message>
        <source>Transmitted</source>
        <translation>透射</translation>
    </message>
    <message>
        <source>Error in
R, G, B</source>
        <translation>R、G、B
误差</translation>
    </message>
    <message>
        <source>Ratio to the
reference</source>
        <translation>与参照的
比值</translation>
    </message>
    <message>
        <source>%1
simulated</source>
        <translation>%1
模拟</translation>
    </message>
</context>
<context>
    <name>fieldlight::SceneFiles</name>
    <message>
        <source>&amp;New</source>
        <translation>新建(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Open scene…</source>
        <translation>打开场景(&amp;O)…</translation>
    </message>
    <message>
        <source>Open scene</source>
        <translation>打开场景</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>Sa&amp;mples</source>
        <translation>示例(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Nitrogen strip trial</source>
        <translation>氮肥条带试验(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Symptom gallery</source>
        <translation>症状图集(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation>Ctrl+Shift+S</translation>
    </message>
    <message>
        <source>A file has moved</source>
        <translation>文件已被移动</translation>
    </message>
    <message>
        <source>The scene needs %1, which is not there.</source>
        <translation>场景需要 %1，但找不到该文件。</translation>
    </message>
    <message>
        <source>&amp;Locate…</source>
        <translation>查找(&amp;L)…</translation>
    </message>
    <message>
        <source>Locate %1</source>
        <translation>查找 %1</translation>
    </message>
    <message>
        <source>The same kind (*.%1)</source>
        <translation>同类文件 (*.%1)</translation>
    </message>
    <message>
        <source>Unsaved changes</source>
        <translation>未保存的更改</translation>
    </message>
    <message>
        <source>Save the changes to this scene?</source>
        <translation>是否保存对此场景的更改？</translation>
    </message>
    <message>
        <source>Save scene</source>
        <translation>保存场景</translation>
    </message>
    <message>
        <source>&amp;Wet hollows</source>
        <translation>低洼湿地(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Open without it</source>
        <translation>不用它，直接打开(&amp;O)</translation>
    </message>
    <message>
        <source>The file has changed</source>
        <translation>文件已被更改</translation>
    </message>
    <message>
        <source>Something else has changed %1 since it was opened here. Overwriting it loses those changes, and reloading it loses yours.</source>
        <translation>在此打开之后，%1 已被其他程序更改。覆盖会丢失那些更改，重新载入会丢失您的更改。</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>覆盖(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Reload</source>
        <translation>重新载入(&amp;R)</translation>
    </message>
    <message>
        <source>Side-&amp;dressing through a season</source>
        <translation>整季追肥(&amp;D)</translation>
    </message>
</context>
<context>
    <name>fieldlight::ScoutingPanel</name>
    <message>
        <source>Click targets</source>
        <translation>点选目标</translation>
    </message>
    <message>
        <source>Save the survey…</source>
        <translation>保存巡田调查…</translation>
    </message>
    <message>
        <source>Its pictures, a mosaic, and the severity from which each deficiency can be seen.</source>
        <translation>包括图片、拼接图，以及各种缺素开始可见时的程度。</translation>
    </message>
    <message>
        <source>Pictures: %L1 of %L2</source>
        <translation>图片：%L1 / %L2</translation>
    </message>
    <message>
        <source>Minutes: %1 of about %2</source>
        <translation>分钟：%1 / 约 %2</translation>
    </message>
    <message>
        <source>Ground resolution: %L1 cm</source>
        <translation>地面分辨率：%L1 cm</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>播放</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>重播</translation>
    </message>
    <message>
        <source>Playback speed</source>
        <translation>播放速度</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>暂停</translation>
    </message>
    <message>
        <source>Watch from</source>
        <translation>观看视角</translation>
    </message>
    <message>
        <source>Its camera</source>
        <translation>设备相机</translation>
    </message>
    <message>
        <source>Behind it</source>
        <translation>设备后方</translation>
    </message>
    <message>
        <source>Above the group</source>
        <translation>编队上方</translation>
    </message>
    <message>
        <source>Your own view</source>
        <translation>当前视角</translation>
    </message>
    <message>
        <source>Vehicle</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>The one to follow, counted from 1, drones first.</source>
        <translation>要跟随的设备，从 1 开始编号，无人机在前。</translation>
    </message>
    <message>
        <source>Clear targets</source>
        <translation>清除目标</translation>
    </message>
    <message>
        <source>While this is down, each click on the field adds a target. With none, the group goes to the middle of the crop.</source>
        <translation>按下此按钮后，每点击田块一次就添加一个目标。没有目标时，编队前往种植区中央。</translation>
    </message>
</context>
<context>
    <name>fieldlight::SeasonSlider</name>
    <message>
        <source>Day of the season</source>
        <translation>生长季的日期</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>今天</translation>
    </message>
</context>
<context>
    <name>fieldlight::SettingsPanel</name>
    <message>
        <source>Own values</source>
        <translation>自定义</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>预设</translation>
    </message>
</context>
<context>
    <name>fieldlight::SidePanel</name>
    <message>
        <source>Workspaces</source>
        <translation>工作区</translation>
    </message>
    <message>
        <source>&amp;Go to</source>
        <translation>转到(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Next workspace</source>
        <translation>下一个工作区(&amp;N)</translation>
    </message>
    <message>
        <source>Between &amp;picture and controls</source>
        <translation>在画面与控件间切换(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Hide the controls</source>
        <translation>隐藏控件(&amp;H)</translation>
    </message>
</context>
<context>
    <name>fieldlight::SizeDialog</name>
    <message>
        <source>&amp;Keep the shape</source>
        <translation>保持宽高比(&amp;K)</translation>
    </message>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
    <message>
        <source>&amp;Width</source>
        <translation>宽度(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Height</source>
        <translation>高度(&amp;H)</translation>
    </message>
</context>
<context>
    <name>fieldlight::StatusBar</name>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Refining…</source>
        <translation>正在细化…</translation>
    </message>
    <message>
        <source>The whole planet. Open the DEM of a field to plant it.</source>
        <translation>当前为整个星球。打开田块的 DEM 即可种植。</translation>
    </message>
    <message>
        <source>Leaf area index %1</source>
        <translation>叶面积指数 %1</translation>
    </message>
    <message>
        <source>Leaf %1, %2 long</source>
        <translation>第 %1 叶，长 %2</translation>
    </message>
    <message>
        <source>Plant height %1</source>
        <translation>株高 %1</translation>
    </message>
    <message>
        <source>About %1 plants on %2</source>
        <translation>%2 上约 %1 株</translation>
    </message>
</context>
<context>
    <name>fieldlight::SwatchPair</name>
    <message>
        <source>Reflected</source>
        <translation>反射</translation>
    </message>
    <message>
        <source>Transmitted</source>
        <translation>透射</translation>
    </message>
    <message>
        <source>Red, green and blue in linear sRGB under D65. A value below zero is a colour that screens cannot quite show.</source>
        <translation>D65 光源下线性 sRGB 的红、绿、蓝分量。负值表示屏幕无法准确显示该颜色。</translation>
    </message>
</context>
<context>
    <name>fieldlight::TerrainWatch</name>
    <message>
        <source>Measuring the terrain: %1%</source>
        <translation>正在测量地形：%1%</translation>
    </message>
</context>
<context>
    <name>fieldlight::Text</name>
    <message>
        <source>Did you mean %1?</source>
        <translation>是否想输入 %1？</translation>
    </message>
    <message>
        <source>In pixels. Default 1280x720.</source>
        <translation>单位为像素。默认 1280x720。</translation>
    </message>
    <message>
        <source>A named leaf condition, which other options then change: %1.</source>
        <translation>预设的叶片状态，可再用其他选项修改：%1。</translation>
    </message>
    <message>
        <source>%1 to %2; default %3.</source>
        <translation>%1 至 %2；默认 %3。</translation>
    </message>
    <message>
        <source>Default %1.</source>
        <translation>默认 %1。</translation>
    </message>
    <message>
        <source>There is no option --%1 here.</source>
        <translation>此处没有 --%1 选项。</translation>
    </message>
    <message>
        <source>Name the file to read.</source>
        <translation>请指定要读取的文件。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was not expected here.</source>
        <translation>此处不应出现“%1”。</translation>
    </message>
    <message>
        <source>Give --plant or --canopy, not both.</source>
        <translation>--plant 和 --canopy 只能指定其一。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number from %2 to %3.</source>
        <translation>“%1”不是 %2 至 %3 之间的数。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a size. Write it like 1280x720, with each side from 1 to %2.</source>
        <translation>“%1”不是有效尺寸。请写成 1280x720 的形式，每边为 1 至 %2。</translation>
    </message>
    <message>
        <source>%1 is not a whole number.</source>
        <translation>%1 不是整数。</translation>
    </message>
    <message>
        <source>Say where to write, with --%1.</source>
        <translation>请用 --%1 指定输出位置。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of: %2.</source>
        <translation>“%1”不在可选值之列：%2。</translation>
    </message>
    <message>
        <source>Passes of one %1 frame, in ms:</source>
        <translation>单个 %1 帧各阶段的耗时（ms）：</translation>
    </message>
    <message>
        <source>The folder could not be made. Choose another place.</source>
        <translation>无法创建文件夹。请另选位置。</translation>
    </message>
    <message>
        <source>--scene NAME [options]</source>
        <translation>--scene 名称 [选项]</translation>
    </message>
    <message>
        <source>Times the window&apos;s frames, or with --engine trace one traced picture, at 1280x720.</source>
        <translation>以 1280x720 测量窗口各帧的耗时；加 --engine trace 则测量一张路径追踪图片的耗时。</translation>
    </message>
    <message>
        <source>583 plants on level ground; a whole crop from the same camera; all of the terrain from afar, and then a flight over it; or the steps of 200 vehicles.</source>
        <translation>平地上的 583 株植株；同一相机下的整片作物；远眺全部地形，再从上空飞过；或 200 台设备的逐步运动。</translation>
    </message>
    <message>
        <source>How many of each kind to take the median of. Default 9.</source>
        <translation>每类测量多少次以取中位数。默认 9。</translation>
    </message>
    <message>
        <source>Saves the timed frames.</source>
        <translation>保存所计时的帧。</translation>
    </message>
    <message>
        <source>[SCENE] --vary KEY=A,B,C -o OUT [options]</source>
        <translation>[场景] --vary KEY=A,B,C -o 输出 [选项]</translation>
    </message>
    <message>
        <source>The file to write: .pdf, .png or .jpg.</source>
        <translation>输出文件：.pdf、.png 或 .jpg。</translation>
    </message>
    <message>
        <source>The result could not be written to standard output. Check where it is sent.</source>
        <translation>结果无法写入标准输出。请检查输出去向。</translation>
    </message>
    <message>
        <source>warning: </source>
        <translation>警告： </translation>
    </message>
    <message>
        <source>note: </source>
        <translation>提示： </translation>
    </message>
    <message>
        <source>Removes what an earlier run with other settings wrote in the folder.</source>
        <translation>删除此前以其他设置运行时写入该文件夹的内容。</translation>
    </message>
    <message>
        <source>Prints the result as one JSON object.</source>
        <translation>将结果输出为一个 JSON 对象。</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>样本</translation>
    </message>
    <message>
        <source>Cab, µg/cm² (90%)</source>
        <translation>Cab，µg/cm²（90%）</translation>
    </message>
    <message>
        <source>Car, µg/cm²</source>
        <translation>Car，µg/cm²</translation>
    </message>
    <message>
        <source>Leaf structure (N)</source>
        <translation>叶片结构（N）</translation>
    </message>
    <message>
        <source>not a leaf&apos;s colour</source>
        <translation>不是叶片的颜色</translation>
    </message>
    <message>
        <source>The table has no %1. Leave out --from.</source>
        <translation>表格中没有 %1。请去掉 --from。</translation>
    </message>
    <message>
        <source>--match needs --scene, to say which scene to change.</source>
        <translation>--match 需要配合 --scene，以指明要修改的场景。</translation>
    </message>
    <message>
        <source>Fitting</source>
        <translation>正在拟合</translation>
    </message>
    <message>
        <source>Estimates pigments from measured colours or spectra.</source>
        <translation>根据实测颜色或光谱估算色素含量。</translation>
    </message>
    <message>
        <source>Writes the estimates.</source>
        <translation>写出估算值。</translation>
    </message>
    <message>
        <source>Uses only part of the table: rgb, reflectance, reflectance-rgb, transmittance or transmittance-rgb.</source>
        <translation>只使用表格的一部分：rgb、reflectance、reflectance-rgb、transmittance 或 transmittance-rgb。</translation>
    </message>
    <message>
        <source>Uses the leaf model and calibration of a .fieldlight scene.</source>
        <translation>使用某个 .fieldlight 场景的叶片模型和校准。</translation>
    </message>
    <message>
        <source>Sets that scene&apos;s leaf to this sample&apos;s estimate. The scene is made if need be.</source>
        <translation>将该场景的叶片设为此样本的估算值。场景不存在时会新建。</translation>
    </message>
    <message>
        <source>[SCENE] -o DIR [options]</source>
        <translation>[场景] -o 文件夹 [选项]</translation>
    </message>
    <message>
        <source>Draws numbered frames along a camera&apos;s path, for a film. Run it again to resume.</source>
        <translation>沿相机路径绘制序列帧，用于制作视频。再次运行可继续。</translation>
    </message>
    <message>
        <source>The folder to write in.</source>
        <translation>输出文件夹。</translation>
    </message>
    <message>
        <source>Once round the view&apos;s middle; through the scene&apos;s bookmarks; or along the mission, from a vehicle&apos;s camera, from behind it, or from above the group.</source>
        <translation>环绕视图中心一周；依次经过场景的书签；或跟随任务，从设备相机、设备后方或编队上方拍摄。</translation>
    </message>
    <message>
        <source>How many. Default 120.</source>
        <translation>数量。默认 120。</translation>
    </message>
    <message>
        <source>The one to follow, counted from 1, drones first.</source>
        <translation>要跟随的设备，从 1 开始编号，无人机在前。</translation>
    </message>
    <message>
        <source>The second of the mission at which the frames start.</source>
        <translation>序列帧从任务的第几秒开始。</translation>
    </message>
    <message>
        <source>The second at which they end. Default its last.</source>
        <translation>到第几秒结束。默认为任务的最后一秒。</translation>
    </message>
    <message>
        <source>Usage: %1</source>
        <translation>用法：%1</translation>
    </message>
    <message>
        <source>Commands, each with its own --help:</source>
        <translation>命令（均可用 --help 查看帮助）：</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>选项：</translation>
    </message>
    <message>
        <source>Of the window, messages and figures. Default the system&apos;s; with --json, English.</source>
        <translation>窗口、消息和插图的语言。默认跟随系统；使用 --json 时为英语。</translation>
    </message>
    <message>
        <source>not stated</source>
        <translation>未注明</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>像元数</translation>
    </message>
    <message>
        <source>Cell size</source>
        <translation>像元大小</translation>
    </message>
    <message>
        <source>Extent</source>
        <translation>范围</translation>
    </message>
    <message>
        <source>Elevation</source>
        <translation>高程</translation>
    </message>
    <message>
        <source>%1 to %2 m</source>
        <translation>%1 至 %2 m</translation>
    </message>
    <message>
        <source>No data</source>
        <translation>无数据</translation>
    </message>
    <message>
        <source>Coordinates</source>
        <translation>坐标</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>中心</translation>
    </message>
    <message>
        <source>longitude %1, latitude %2</source>
        <translation>经度 %1，纬度 %2</translation>
    </message>
    <message>
        <source>Triangles</source>
        <translation>三角形数</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>Plants</source>
        <translation>株数</translation>
    </message>
    <message>
        <source>Leaves</source>
        <translation>叶片数</translation>
    </message>
    <message>
        <source>Leaf area</source>
        <translation>叶面积</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>样本数</translation>
    </message>
    <message>
        <source>With chlorophyll</source>
        <translation>有叶绿素值</translation>
    </message>
    <message>
        <source>The scene needs this file, which is not there.</source>
        <translation>场景需要此文件，但找不到它。</translation>
    </message>
    <message>
        <source>A scene. It differs from the default in:</source>
        <translation>这是一个场景。与默认值的不同之处：</translation>
    </message>
    <message>
        <source>FILE [options]</source>
        <translation>文件 [选项]</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a scene.</source>
        <translation>“%1”不是场景。</translation>
    </message>
    <message>
        <source>Leaf rank</source>
        <translation>叶位</translation>
    </message>
    <message>
        <source>Linear sRGB under D65:</source>
        <translation>D65 光源下的线性 sRGB：</translation>
    </message>
    <message>
        <source>Reflectance</source>
        <translation>反射率</translation>
    </message>
    <message>
        <source>Transmittance</source>
        <translation>透射率</translation>
    </message>
    <message>
        <source>[SCENE] [options]</source>
        <translation>[场景] [选项]</translation>
    </message>
    <message>
        <source>Gives one leaf&apos;s reflectance and transmittance, or its pigment map.</source>
        <translation>给出一片叶的反射率和透射率，或其色素分布图。</translation>
    </message>
    <message>
        <source>Writes Cab, Car, brown pigment and anthocyanins over the blade, as four float bands.</source>
        <translation>将叶片上 Cab、Car、褐色素和花青素的分布写为四个浮点波段。</translation>
    </message>
    <message>
        <source>There is no command or file called &quot;%1&quot;.</source>
        <translation>没有名为“%1”的命令或文件。</translation>
    </message>
    <message>
        <source>There is no display to open the window on. Run Fieldlight from a desktop, or make pictures with &quot;fieldlight render&quot;.</source>
        <translation>没有可打开窗口的显示环境。请从桌面运行 Fieldlight，或用“fieldlight render”生成图片。</translation>
    </message>
    <message>
        <source>See &quot;%1&quot;.</source>
        <translation>参见“%1”。</translation>
    </message>
    <message>
        <source>--cells N -o OUT.tif</source>
        <translation>--cells N -o 输出.tif</translation>
    </message>
    <message>
        <source>Writes a synthetic DEM of any size, for trying out large terrain.</source>
        <translation>生成任意大小的合成 DEM，用于试用大型地形。</translation>
    </message>
    <message>
        <source>The GeoTIFF to write.</source>
        <translation>要输出的 GeoTIFF。</translation>
    </message>
    <message>
        <source>Along each side, each 10 m wide. Default 4097.</source>
        <translation>每边的像元数，每个像元宽 10 m。默认 4097。</translation>
    </message>
    <message>
        <source>Leaves the overviews out.</source>
        <translation>不生成影像金字塔。</translation>
    </message>
    <message>
        <source>Largest error</source>
        <translation>最大误差</translation>
    </message>
    <message>
        <source>%1 m, of %2 m allowed</source>
        <translation>%1 m（允许 %2 m）</translation>
    </message>
    <message>
        <source>DEM [--max-error M] -o OUT [options]</source>
        <translation>DEM [--max-error M] -o 输出 [选项]</translation>
    </message>
    <message>
        <source>Writes a DEM as one triangulated surface, within a vertical error.</source>
        <translation>在给定的垂直误差内，将 DEM 写为单个三角网曲面。</translation>
    </message>
    <message>
        <source>The file to write: .ply, .obj or .glb.</source>
        <translation>输出文件：.ply、.obj 或 .glb。</translation>
    </message>
    <message>
        <source>In metres, at every cell. Default a tenth of a cell&apos;s width.</source>
        <translation>单位为米，适用于每个像元。默认为像元宽度的十分之一。</translation>
    </message>
    <message>
        <source>Keeps the DEM&apos;s own x and y, in place of metres from its centre.</source>
        <translation>保留 DEM 自身的 x 和 y，而不用距其中心的米数。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an outline. Give the x,y of each corner in pixels, as in 10,10,90,10,90,50,10,50.</source>
        <translation>“%1”不是有效轮廓。请以像素给出各顶点的 x,y，如 10,10,90,10,90,50,10,50。</translation>
    </message>
    <message>
        <source>Outlines a leaf, in pixels of the upright picture; two points make a rectangle. Repeatable.</source>
        <translation>圈出一片叶，坐标为图片摆正后的像素；两个点表示矩形。可重复使用。</translation>
    </message>
    <message>
        <source>The four corner patches of a 24-patch ColorChecker, in order round it.</source>
        <translation>24 色 ColorChecker 色卡四角的色块，沿四周依次给出。</translation>
    </message>
    <message>
        <source>Outlines a grey card.</source>
        <translation>圈出灰卡。</translation>
    </message>
    <message>
        <source>Of the card. Default 0.18.</source>
        <translation>灰卡的反射率。默认 0.18。</translation>
    </message>
    <message>
        <source>The leaves lie on a light box, so the colours are transmittance. Mark the bare box as a grey card of reflectance 1.</source>
        <translation>叶片放在灯箱上，因此颜色为透射率。请将灯箱的空白处标记为反射率为 1 的灰卡。</translation>
    </message>
    <message>
        <source>[SCENE] [--plot M] -o OUT.glb [options]</source>
        <translation>[场景] [--plot M] -o 输出.glb [选项]</translation>
    </message>
    <message>
        <source>Writes one plant, or a plot of them, as GLB with the leaf colours baked in.</source>
        <translation>将单株或一个小区的植株写为内含叶色的 GLB。</translation>
    </message>
    <message>
        <source>The GLB file to write.</source>
        <translation>要输出的 GLB 文件。</translation>
    </message>
    <message>
        <source>The side of a square plot about what the camera looks at, in metres.</source>
        <translation>以相机注视点为中心的正方形小区的边长，单位为米。</translation>
    </message>
    <message>
        <source>There is no display, and Xvfb, which would stand in for one, is not installed. Install the package xvfb.</source>
        <translation>没有显示环境，也未安装可代替它的 Xvfb。请安装 xvfb 软件包。</translation>
    </message>
    <message>
        <source>There is no display, and Xvfb did not start. Run Xvfb by hand to see why.</source>
        <translation>没有显示环境，且 Xvfb 未能启动。请手动运行 Xvfb 查看原因。</translation>
    </message>
    <message>
        <source>Only the path tracer makes the layer &quot;%1&quot;. Use --engine trace.</source>
        <translation>只有路径追踪才能生成图层“%1”。请使用 --engine trace。</translation>
    </message>
    <message>
        <source>Drawing</source>
        <translation>正在绘制</translation>
    </message>
    <message>
        <source>It goes with --layer bands. NDVI and NDRE always use the drone&apos;s bands.</source>
        <translation>此选项需配合 --layer bands 使用。NDVI 和 NDRE 始终使用无人机波段。</translation>
    </message>
    <message>
        <source>[SCENE] [FILE...] -o OUT [options]</source>
        <translation>[场景] [文件...] -o 输出 [选项]</translation>
    </message>
    <message>
        <source>Draws one picture. It needs no display.</source>
        <translation>绘制一张图片。无需显示环境。</translation>
    </message>
    <message>
        <source>The file to write: .png or .jpg; .tif for a layer of numbers, or for the overhead view as a GeoTIFF.</source>
        <translation>输出文件：.png 或 .jpg；数值图层或 GeoTIFF 俯视图用 .tif。</translation>
    </message>
    <message>
        <source>What to write: %1. All but the first two are numbers.</source>
        <translation>输出内容：%1。除前两项外均为数值。</translation>
    </message>
    <message>
        <source>The wavelengths of the bands layer, from 400 to 850; or drone (475, 560, 668, 717, 840; the default); or all.</source>
        <translation>bands 图层的波长，范围 400 至 850；或 drone（475、560、668、717、840；默认）；或 all。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not ZONE=TREATMENT. The treatments are: %2.</source>
        <translation>“%1”不符合 ZONE=TREATMENT 格式。现有处理：%2。</translation>
    </message>
    <message>
        <source>Write KEY=SOURCE, for at most %1 keys.</source>
        <translation>请写成 KEY=SOURCE，最多 %1 个参数。</translation>
    </message>
    <message>
        <source>Adds a treatment that differs from the control in these leaf or deficiency values. Repeatable.</source>
        <translation>添加一个处理，它在这些叶片或缺素参数上与对照不同。可重复使用。</translation>
    </message>
    <message>
        <source>A place for the group to go to, as longitude and latitude; or, ending in m, as metres east and north of the terrain&apos;s centre. Give several in order.</source>
        <translation>编队要前往的地点，以经纬度表示；若以 m 结尾，则为地形中心以东和以北的米数。可按顺序给出多个。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no place on this terrain. Write it like -93.75,41.92 or like 40,-25m.</source>
        <translation>“%1”不是此地形上的地点。请写成 -93.75,41.92 或 40,-25m 的形式。</translation>
    </message>
    <message>
        <source>The scene needs this file, which is not there. Open the scene in the window to locate it, or name it with its option, such as --dem.</source>
        <translation>场景需要此文件，但找不到它。请在窗口中打开场景来查找，或用相应选项（如 --dem）指定。</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>图片</translation>
    </message>
    <message>
        <source>Ground resolution</source>
        <translation>地面分辨率</translation>
    </message>
    <message>
        <source>%1 cm</source>
        <translation>%1 cm</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>时长</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>Crop covered</source>
        <translation>作物覆盖比例</translation>
    </message>
    <message>
        <source>The severity from which the mean colour differs from the control&apos;s by ΔE00 %1:</source>
        <translation>平均颜色与对照相差达到 ΔE00 %1 时的程度：</translation>
    </message>
    <message>
        <source>never</source>
        <translation>始终未达到</translation>
    </message>
    <message>
        <source>Flies and drives a scouting mission, and writes its pictures, a mosaic, and what can be seen.</source>
        <translation>用无人机和巡田车执行巡田任务，并输出图片、拼接图及症状可见性结果。</translation>
    </message>
    <message>
        <source>Only says how many pictures there would be, how fine, and how long it would take.</source>
        <translation>只报告图片的数量、分辨率和所需时间。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a shard. Write it like 2/3, counting from 1.</source>
        <translation>“%1”不是有效分片。请写成 2/3 的形式，从 1 开始计数。</translation>
    </message>
    <message>
        <source>Shards would remove each other&apos;s files. Empty the folder before you start them.</source>
        <translation>各分片会互相删除文件。请在启动前清空文件夹。</translation>
    </message>
    <message>
        <source>Of %1 pictures, %2 were drawn and %3 were already there.</source>
        <translation>共 %1 张图片，新绘制 %2 张，已有 %3 张。</translation>
    </message>
    <message>
        <source>[SCENE] --vary KEY=A,B,C -o DIR [options]</source>
        <translation>[场景] --vary KEY=A,B,C -o 文件夹 [选项]</translation>
    </message>
    <message>
        <source>Draws many pictures with exact labels. Run it again to resume.</source>
        <translation>批量绘制带精确标注的图片。再次运行可继续。</translation>
    </message>
    <message>
        <source>A scene option without its dashes, or preset, or treatment. Its values are A,B,C, or LOW..HIGH/COUNT, or with --random LOW..HIGH. Give as many as you like.</source>
        <translation>去掉前导短横线的场景选项，或 preset，或 treatment。取值写作 A,B,C 或 LOW..HIGH/COUNT，配合 --random 时可写作 LOW..HIGH。可指定任意多个。</translation>
    </message>
    <message>
        <source>Draws this many pictures by lot, from --seed, in place of the whole grid.</source>
        <translation>按 --seed 随机抽取并绘制这么多张图片，而不绘制全部组合。</translation>
    </message>
    <message>
        <source>Takes the pictures with that vehicle&apos;s camera, in the middle of the crop.</source>
        <translation>用该设备的相机在种植区中央拍摄。</translation>
    </message>
    <message>
        <source>No anti-aliasing: each pixel shows only the surface that its labels name.</source>
        <translation>不抗锯齿：每个像素只显示其标注所指的表面。</translation>
    </message>
    <message>
        <source>Does only part I of N, counted from 1. All parts write in one folder.</source>
        <translation>只执行 N 份中的第 I 份，从 1 开始计数。各份写入同一文件夹。</translation>
    </message>
    <message>
        <source>What the RGB colours are. Without it, 0–255 and hex are sRGB, and 0–1 is linear.</source>
        <translation>RGB 颜色所用的空间。不指定时，0–255 和十六进制为 sRGB，0–1 为线性。</translation>
    </message>
    <message>
        <source>Reads a column as if it had another header, as in N=structure, &quot;CHL=cab mg/m2&quot; or 3=ignore. Repeatable.</source>
        <translation>按另一个表头来读取某列，如 N=structure、&quot;CHL=cab mg/m2&quot; 或 3=ignore。可重复使用。</translation>
    </message>
    <message>
        <source>The sheet of a workbook. Default: the first with leaf colours.</source>
        <translation>工作簿中的工作表。默认为首个含叶色的工作表。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not understood. Write HEADER=AS, where AS is like one of: %2.</source>
        <translation>无法识别“%1”。请写成 HEADER=AS，其中 AS 形如：%2。</translation>
    </message>
    <message>
        <source>standard input</source>
        <translation>标准输入</translation>
    </message>
    <message>
        <source>-o FOLDER</source>
        <translation>-o 文件夹</translation>
    </message>
    <message>
        <source>Writes the four leaf textures, to edit and load again with --textures.</source>
        <translation>输出四张叶片纹理，编辑后可用 --textures 重新载入。</translation>
    </message>
    <message>
        <source>Where to write them. Textures that are there are never replaced.</source>
        <translation>输出位置。已有的纹理不会被替换。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not ZOOM:VALUE, with a value from %2 to %3.</source>
        <translation>“%1”不符合 ZOOM:VALUE 格式（值须在 %2 至 %3 之间）。</translation>
    </message>
    <message>
        <source>Give each error with its zoom, as in 16:0.5.</source>
        <translation>请为每个误差注明层级，如 16:0.5。</translation>
    </message>
    <message>
        <source>%1 tiles were already there, and are kept. Their errors were not measured again.</source>
        <translation>已有 %1 个瓦片，予以保留。未重新测量其误差。</translation>
    </message>
    <message>
        <source>Tiles</source>
        <translation>瓦片</translation>
    </message>
    <message>
        <source>%1, at zooms 0 to %2</source>
        <translation>%1，层级 0 至 %2</translation>
    </message>
    <message>
        <source>Geoid shift</source>
        <translation>大地水准面改正</translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>DEM -o DIR [options]</source>
        <translation>DEM -o 文件夹 [选项]</translation>
    </message>
    <message>
        <source>Writes a DEM as quantized-mesh tiles for Cesium. Run it again to resume.</source>
        <translation>将 DEM 写为供 Cesium 使用的 quantized-mesh 瓦片。再次运行可继续。</translation>
    </message>
    <message>
        <source>How tiles are simplified: %1. Default the first.</source>
        <translation>瓦片的简化方法：%1。默认为第一种。</translation>
    </message>
    <message>
        <source>In metres, at the deepest zoom; it doubles with each zoom above. Default a tenth of a cell&apos;s width.</source>
        <translation>最深层级的误差，单位为米；每往上一级加倍。默认为像元宽度的十分之一。</translation>
    </message>
    <message>
        <source>The errors at these zooms, in place of that.</source>
        <translation>改为直接指定这些层级的误差。</translation>
    </message>
    <message>
        <source>Leaves what the other methods make as it is, even beyond the error.</source>
        <translation>其他方法的结果保持原样，即使超出误差。</translation>
    </message>
    <message>
        <source>The deepest zoom. Default the first that resolves the cells.</source>
        <translation>最深层级。默认为首个能分辨像元的层级。</translation>
    </message>
    <message>
        <source>The DEM&apos;s coordinate system, as in EPSG:32615, if the file has none or a wrong one.</source>
        <translation>DEM 的坐标系，如 EPSG:32615，用于文件没有坐标系或坐标系有误时。</translation>
    </message>
    <message>
        <source>Where the middle of a DEM with no coordinates lies.</source>
        <translation>无坐标 DEM 的中心位置。</translation>
    </message>
    <message>
        <source>What is added to the heights to measure them from the ellipsoid. Default egm96, unless the file says that they already are.</source>
        <translation>换算为椭球高时加到高程上的值。默认 egm96，除非文件注明已是椭球高。</translation>
    </message>
    <message>
        <source>Default one for each core. The files are the same for any number.</source>
        <translation>默认每个处理器核心一个。无论数量多少，生成的文件都相同。</translation>
    </message>
    <message>
        <source>%1 (n = %2)</source>
        <translation>%1（n = %2）</translation>
    </message>
    <message>
        <source>ΔE00: mean median   95%   bias in R, G, B</source>
        <translation>ΔE00：均值 中位数    95%  R、G、B 偏差</translation>
    </message>
    <message>
        <source>--save-scene saves a calibration, so it needs --calibrate.</source>
        <translation>--save-scene 保存的是校准结果，因此需要 --calibrate。</translation>
    </message>
    <message>
        <source>Compares the leaf models with measured leaves.</source>
        <translation>将各叶片模型与实测叶片比较。</translation>
    </message>
    <message>
        <source>Fits a correction to these leaves, and reports its cross-validated error.</source>
        <translation>根据这些叶片拟合校正量，并报告其交叉验证误差。</translation>
    </message>
    <message>
        <source>Puts the calibration in a .fieldlight scene, which is made if need be.</source>
        <translation>将校准写入 .fieldlight 场景，场景不存在时会新建。</translation>
    </message>
    <message>
        <source>Writes a report.</source>
        <translation>输出报告。</translation>
    </message>
    <message>
        <source>Writes each sample&apos;s colours and errors.</source>
        <translation>输出各样本的颜色和误差。</translation>
    </message>
    <message>
        <source>[FILE...] [options]</source>
        <translation>[文件...] [选项]</translation>
    </message>
    <message>
        <source>Shows what a maize field looks like for a given leaf chemistry. FILE is a scene, an exported picture,
a DEM, a plant mesh, a boundary or zones; with none, the window opens on a synthetic sample field.</source>
        <translation>显示给定叶片生化组分下玉米田的外观。“文件”可以是场景、导出的图片、
DEM、植株模型、边界或分区；不指定时，窗口将打开合成的示例田块。</translation>
    </message>
    <message>
        <source>There is not enough memory. Close other programs, or use a smaller file or picture.</source>
        <translation>内存不足。请关闭其他程序，或使用较小的文件或图片。</translation>
    </message>
    <message>
        <source>There is no such file. Check the name and the folder.</source>
        <translation>文件不存在。请检查文件名和文件夹。</translation>
    </message>
    <message>
        <source>This is a folder or a device, not a file. Choose a file.</source>
        <translation>这是文件夹或设备，不是文件。请选择文件。</translation>
    </message>
    <message>
        <source>You may not read this file. Check its permissions.</source>
        <translation>无权读取此文件。请检查其权限。</translation>
    </message>
    <message>
        <source>The file is empty. Copy or download it again.</source>
        <translation>文件为空。请重新复制或下载。</translation>
    </message>
    <message>
        <source>It could not be read (%1). Copy it to this computer, and try again.</source>
        <translation>无法读取（%1）。请将其复制到本机后重试。</translation>
    </message>
    <message>
        <source>This is a folder. Give the name of a file to write.</source>
        <translation>这是文件夹。请给出要写入的文件名。</translation>
    </message>
    <message>
        <source>Its folder does not exist. Create it, or choose another.</source>
        <translation>所在文件夹不存在。请创建它，或另选一个。</translation>
    </message>
    <message>
        <source>You may not write in its folder. Choose another.</source>
        <translation>无权写入其所在文件夹。请另选一个。</translation>
    </message>
    <message>
        <source>It could not be written (%1). Free some space, or choose another place.</source>
        <translation>无法写入（%1）。请腾出空间，或另选位置。</translation>
    </message>
    <message>
        <source>Pictures are written as PNG or JPEG. End the name in .png or .jpg.</source>
        <translation>图片以 PNG 或 JPEG 格式保存。文件名请以 .png 或 .jpg 结尾。</translation>
    </message>
    <message>
        <source>The picture could not be encoded. Try PNG, or a smaller size.</source>
        <translation>图片无法编码。请尝试 PNG 或较小的尺寸。</translation>
    </message>
    <message>
        <source>It could not be encoded (%1). Try a smaller size.</source>
        <translation>无法编码（%1）。请尝试较小的尺寸。</translation>
    </message>
    <message>
        <source>It refers to &quot;%1&quot;, and Fieldlight reads only plain files on this computer.</source>
        <translation>它引用了“%1”，而 Fieldlight 只读取本机上的普通文件。</translation>
    </message>
    <message>
        <source>This is a file. Give the name of a folder to write in.</source>
        <translation>这是文件。请给出要写入的文件夹名。</translation>
    </message>
    <message>
        <source>You may not write in this folder. Choose another.</source>
        <translation>无权写入此文件夹。请另选一个。</translation>
    </message>
    <message>
        <source>It holds &quot;%1&quot;, which Fieldlight did not write. Choose another folder.</source>
        <translation>其中的“%1”不是 Fieldlight 写入的。请另选文件夹。</translation>
    </message>
    <message>
        <source>It holds the files of a job with other inputs or settings. Choose another folder, or have them replaced (--replace).</source>
        <translation>其中已有用其他输入或设置生成的文件。请另选文件夹，或将其替换（--replace）。</translation>
    </message>
    <message>
        <source>It could not be removed. Choose another folder.</source>
        <translation>无法删除。请另选文件夹。</translation>
    </message>
    <message>
        <source>This is not a whole scene file (%1). Correct it in a text editor, or use another copy.</source>
        <translation>这不是完整的场景文件（%1）。请用文本编辑器修正，或使用其他副本。</translation>
    </message>
    <message>
        <source>it is a list</source>
        <translation>它是一个列表</translation>
    </message>
    <message>
        <source>This should be %1. Correct it in a text editor.</source>
        <translation>此处应为：%1。请用文本编辑器修正。</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>对象</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>列表</translation>
    </message>
    <message>
        <source>a list of at most %1</source>
        <translation>最多含 %1 项的列表</translation>
    </message>
    <message>
        <source>text</source>
        <translation>文本</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true 或 false</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>数字</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>%1 至 %2 之间的值</translation>
    </message>
    <message>
        <source>a list of %1 numbers</source>
        <translation>含 %1 个数字的列表</translation>
    </message>
    <message>
        <source>one of: %1</source>
        <translation>%1 之一</translation>
    </message>
    <message>
        <source>It holds more than %1 MiB, the limit for such a file. Save only the part that you need.</source>
        <translation>内容超过此类文件 %1 MiB 的上限。请只保存所需部分。</translation>
    </message>
    <message>
        <source>It has more than %1 cells, the limit. Clip it to your area, or use coarser cells.</source>
        <translation>像元数超过上限 %1。请裁剪到所需区域，或使用更大的像元。</translation>
    </message>
    <message>
        <source>It has more than %1 cells along a side, the limit. Clip it to your area, or use coarser cells.</source>
        <translation>单边像元数超过上限 %1。请裁剪到所需区域，或使用更大的像元。</translation>
    </message>
    <message>
        <source>It is stored in blocks of more than %1 MiB, the limit. Save it again as a tiled GeoTIFF.</source>
        <translation>其存储块超过 %1 MiB 的上限。请另存为分块（tiled）GeoTIFF。</translation>
    </message>
    <message>
        <source>It has more than %1 pixels, the limit. Make it smaller.</source>
        <translation>像素数超过上限 %1。请将其缩小。</translation>
    </message>
    <message>
        <source>It has more than %1 triangles, the limit. Simplify it first, in MeshLab or Blender for example.</source>
        <translation>三角形数超过上限 %1。请先用 MeshLab 或 Blender 等软件简化。</translation>
    </message>
    <message>
        <source>It has more than %1 rows, the limit. Split it.</source>
        <translation>行数超过上限 %1。请将其拆分。</translation>
    </message>
    <message>
        <source>It has more than %1 columns, the limit. Remove those that you do not need.</source>
        <translation>列数超过上限 %1。请删除不需要的列。</translation>
    </message>
    <message>
        <source>It has more than %1 cells, the limit. Split it.</source>
        <translation>单元格数超过上限 %1。请将其拆分。</translation>
    </message>
    <message>
        <source>It has more than %1 polygons, the limit. Merge them, or use a raster.</source>
        <translation>多边形数超过上限 %1。请将其合并，或改用栅格。</translation>
    </message>
    <message>
        <source>It has more than %1 vertices, the limit. Simplify its outlines.</source>
        <translation>顶点数超过上限 %1。请简化其轮廓。</translation>
    </message>
    <message>
        <source>Its parts nest more than %1 deep, the limit. It is probably damaged: use another copy.</source>
        <translation>嵌套层数超过上限 %1。文件可能已损坏，请使用其他副本。</translation>
    </message>
    <message>
        <source>This is written as a PDF. End the name in .pdf.</source>
        <translation>此内容以 PDF 格式保存。文件名请以 .pdf 结尾。</translation>
    </message>
    <message>
        <source>These numbers are written as a float TIFF. End the name in .tif.</source>
        <translation>这些数值以浮点 TIFF 格式保存。文件名请以 .tif 结尾。</translation>
    </message>
    <message>
        <source>Say which column to use, as FILE#COLUMN.</source>
        <translation>请以 FILE#COLUMN 的形式指明要用的列。</translation>
    </message>
    <message>
        <source>There are no numbers under &quot;%1&quot;.</source>
        <translation>“%1”下没有数值。</translation>
    </message>
    <message>
        <source>No attribute holds numbers.</source>
        <translation>没有数值型属性。</translation>
    </message>
    <message>
        <source>Choose one of: %1.</source>
        <translation>请从中选择一个：%1。</translation>
    </message>
    <message>
        <source>The points could not be interpolated (%1). Check their positions.</source>
        <translation>无法对这些点插值（%1）。请检查其位置。</translation>
    </message>
    <message>
        <source>The zones</source>
        <translation>分区</translation>
    </message>
    <message>
        <source>It has no values where the crop grows. Check that it is of this field.</source>
        <translation>它在种植区内没有数值。请确认它属于此田块。</translation>
    </message>
    <message>
        <source>Slope (°)</source>
        <translation>坡度（°）</translation>
    </message>
    <message>
        <source>Elevation (m)</source>
        <translation>高程（m）</translation>
    </message>
    <message>
        <source>The row has no usable position in decimal degrees or metres, and is left out.</source>
        <translation>该行没有以十进制度或米表示的有效位置，已略去。</translation>
    </message>
    <message>
        <source>There are no points in it. Give it columns called longitude and latitude, in decimal degrees, or x and y.</source>
        <translation>其中没有点。请提供名为 longitude 和 latitude 的列（十进制度），或 x 和 y 列。</translation>
    </message>
    <message>
        <source>%1 of the trial&apos;s plots lie outside the crop. Use fewer replicates or smaller plots.</source>
        <translation>有 %1 个试验小区位于种植区之外。请减少重复次数或缩小小区。</translation>
    </message>
    <message>
        <source>A trial needs at least two treatments. Add another.</source>
        <translation>试验至少需要两个处理。请再添加一个。</translation>
    </message>
    <message>
        <source>There are no points in it. Choose another file.</source>
        <translation>其中没有点。请另选文件。</translation>
    </message>
    <message>
        <source>There are no polygons in it. Save the outlines as polygons, not as points or open lines.</source>
        <translation>其中没有多边形。请将轮廓保存为多边形，而不是点或未闭合的线。</translation>
    </message>
    <message>
        <source>Its coordinates are no place on Earth. Check its coordinate system, and that longitude comes before latitude.</source>
        <translation>其坐标不在地球范围内。请检查坐标系，并确认经度在前、纬度在后。</translation>
    </message>
    <message>
        <source>Its shapes are spread over more than 60 km, which is no one field. Save the field on its own.</source>
        <translation>其中的图形分布范围超过 60 km，不可能是一个田块。请单独保存该田块。</translation>
    </message>
    <message>
        <source>%1 km</source>
        <translation>%1 km</translation>
    </message>
    <message>
        <source>N</source>
        <comment>north</comment>
        <translation>北</translation>
    </message>
    <message>
        <source>Heights × %1</source>
        <translation>高程 × %1</translation>
    </message>
    <message>
        <source>Slope, °</source>
        <translation>坡度，°</translation>
    </message>
    <message>
        <source>Elevation, m</source>
        <translation>高程，m</translation>
    </message>
    <message>
        <source>Figures are written as PDF, PNG or JPEG. End the name in .pdf, .png or .jpg.</source>
        <translation>插图以 PDF、PNG 或 JPEG 格式保存。文件名请以 .pdf、.png 或 .jpg 结尾。</translation>
    </message>
    <message>
        <source>%1 panels do not fit side by side in %2 mm. Make the figure wider (--width), or vary fewer values.</source>
        <translation>%2 mm 内并排放不下 %1 幅子图。请加宽插图（--width），或减少取值。</translation>
    </message>
    <message>
        <source>The figure would be more than %1 pixels long. Lower its resolution (--dpi) or its width.</source>
        <translation>插图长度将超过 %1 像素。请降低分辨率（--dpi）或减小宽度。</translation>
    </message>
    <message>
        <source>Simulated with Fieldlight.</source>
        <translation>由 Fieldlight 模拟。</translation>
    </message>
    <message>
        <source>Colours are calibrated on measured leaves.</source>
        <translation>颜色已用实测叶片校准。</translation>
    </message>
    <message>
        <source>Path-traced.</source>
        <translation>采用路径追踪绘制。</translation>
    </message>
    <message>
        <source>All panels have one exposure.</source>
        <translation>各子图曝光相同。</translation>
    </message>
    <message>
        <source>Deficiency severity is an illustrative scale from 0 to 1.</source>
        <translation>缺素程度是 0 至 1 的示意性标度。</translation>
    </message>
    <message>
        <source>built-in</source>
        <translation>内置</translation>
    </message>
    <message>
        <source>A figure varies one thing, or two different ones.</source>
        <translation>一幅插图只能改变一个变量，或两个不同的变量。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be varied. Write a scene option and its values, like nitrogen=0,0.4,0.8.</source>
        <translation>“%1”不能作为变量。请写出场景选项及其取值，如 nitrogen=0,0.4,0.8。</translation>
    </message>
    <message>
        <source>A figure has at most %1 panels. Vary fewer values.</source>
        <translation>一幅插图最多有 %1 幅子图。请减少取值。</translation>
    </message>
    <message>
        <source> (leaf %1)</source>
        <translation> （第 %1 叶）</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 与 %2 对比</translation>
    </message>
    <message>
        <source>The texture &quot;%1&quot; could not be read, so any outline that it cuts is left out. Keep it beside the mesh, as PNG.</source>
        <translation>无法读取纹理“%1”，因此略去由它裁出的轮廓。请将其以 PNG 格式与模型放在一起。</translation>
    </message>
    <message>
        <source>Use a whole OBJ, PLY, STL, glTF, GLB, FBX or DAE file.</source>
        <translation>请使用完整的 OBJ、PLY、STL、glTF、GLB、FBX 或 DAE 文件。</translation>
    </message>
    <message>
        <source>This is not a 3D mesh.</source>
        <translation>这不是三维网格模型。</translation>
    </message>
    <message>
        <source>The mesh is damaged or cut short (%1).</source>
        <translation>模型已损坏或不完整（%1）。</translation>
    </message>
    <message>
        <source>The file has no visible surface. Export the plant again, as a triangle mesh.</source>
        <translation>文件中没有可见表面。请将植株重新导出为三角网格。</translation>
    </message>
    <message>
        <source>A flat floor under the plants is left out.</source>
        <translation>已略去植株下方的平坦地面。</translation>
    </message>
    <message>
        <source>Up is taken to be %1 (--plant-up).</source>
        <translation>假定向上方向为 %1（--plant-up）。</translation>
    </message>
    <message>
        <source>One unit is taken to be %1 m (--plant-unit).</source>
        <translation>假定一个单位为 %1 m（--plant-unit）。</translation>
    </message>
    <message>
        <source>The mesh seems to hold %1 plants, and all are sown at every station. To place it once, open it as a canopy (--canopy).</source>
        <translation>模型中似乎有 %1 株植株，每穴都会种上全部这些植株。若只需放置一次，请将其作为冠层打开（--canopy）。</translation>
    </message>
    <message>
        <source>The base is taken to be at %1,%2,%3 (--plant-base).</source>
        <translation>假定基部位于 %1,%2,%3（--plant-base）。</translation>
    </message>
    <message>
        <source>Reading the mesh</source>
        <translation>正在读取模型</translation>
    </message>
    <message>
        <source>Finding stems and blades</source>
        <translation>正在识别茎秆和叶片</translation>
    </message>
    <message>
        <source>The triangles are too small beside the distances between them. Export the plant on its own.</source>
        <translation>三角形相对于彼此的间距过小。请单独导出植株。</translation>
    </message>
    <message>
        <source>The mesh would be %1 m tall and %2 m wide, which no maize is. Set its unit (--plant-unit) or its up axis (--plant-up).</source>
        <translation>模型将高 %1 m、宽 %2 m，不可能是玉米。请设置其单位（--plant-unit）或向上轴（--plant-up）。</translation>
    </message>
    <message>
        <source>In %1% of the leaf area, blades cannot be told apart. There, symptoms follow height and not the blade. A mesh whose leaves do not touch will work fully.</source>
        <translation>有 %1% 的叶面积无法区分单张叶片。这些部位的症状按高度而非按叶片分布。叶片互不接触的模型可完整呈现症状。</translation>
    </message>
    <message>
        <source>Simplifying the plant</source>
        <translation>正在简化植株</translation>
    </message>
    <message>
        <source>The mesh is cut short: it holds less than its header says. Copy or download it again.</source>
        <translation>模型不完整：内容少于文件头所声明的。请重新复制或下载。</translation>
    </message>
    <message>
        <source>This is not a folder with structure.png, pigment.png, gloss.png or thickness.png in it. Export the leaf textures to get a set to edit.</source>
        <translation>这不是含有 structure.png、pigment.png、gloss.png 或 thickness.png 的文件夹。可导出叶片纹理，得到一套供编辑的文件。</translation>
    </message>
    <message>
        <source>This texture is there already, and may hold your edits. Choose an empty folder.</source>
        <translation>此纹理已存在，可能含有您的修改。请选择空文件夹。</translation>
    </message>
    <message>
        <source>Nitrogen</source>
        <translation>氮</translation>
    </message>
    <message>
        <source>Oldest leaves first: a yellow V from the tip down the midrib, whose centre dies. The margins stay green longest. The plant is pale, with a thin stalk.</source>
        <translation>老叶先显症：从叶尖沿中脉呈 V 形黄化，中央枯死。叶缘保持绿色最久。植株色淡，茎秆细弱。</translation>
    </message>
    <message>
        <source>Phosphorus</source>
        <translation>磷</translation>
    </message>
    <message>
        <source>Oldest leaves first, most of all on young plants: red-purple from the tip and margins inward, and at the stem&apos;s base. The plant is dark green and stunted.</source>
        <translation>老叶先显症，苗期最明显：从叶尖和叶缘向内呈紫红色，茎基部亦然。植株暗绿、矮小。</translation>
    </message>
    <message>
        <source>Potassium</source>
        <translation>钾</translation>
    </message>
    <message>
        <source>Oldest leaves first: the tip and then both margins turn yellow, tan and scorched. The midrib zone and the top of the plant stay green.</source>
        <translation>老叶先显症：先叶尖、后两侧叶缘变黄、变褐并焦枯。中脉附近和植株上部保持绿色。</translation>
    </message>
    <message>
        <source>Magnesium</source>
        <translation>镁</translation>
    </message>
    <message>
        <source>Oldest leaves first: soft yellow to white stripes between the veins, then red-purple, with dying edges.</source>
        <translation>老叶先显症：脉间出现边界模糊的黄色至白色条纹，随后转为紫红色，叶缘枯死。</translation>
    </message>
    <message>
        <source>Sulfur</source>
        <translation>硫</translation>
    </message>
    <message>
        <source>Zinc</source>
        <translation>锌</translation>
    </message>
    <message>
        <source>Young leaves: a broad yellow to white band on each side of the midrib, in the half near the stem. Margins and tip stay green. Internodes are short.</source>
        <translation>幼叶：在靠近茎秆的半段，中脉两侧各有一条黄色至白色宽带。叶缘和叶尖保持绿色。节间缩短。</translation>
    </message>
    <message>
        <source>Iron</source>
        <translation>铁</translation>
    </message>
    <message>
        <source>Youngest leaves first: sharp yellow to white stripes along the whole blade, between green veins. Growth is reduced.</source>
        <translation>新叶先显症：叶脉保持绿色，脉间出现贯穿全叶、界限分明的黄色至白色条纹。生长受抑。</translation>
    </message>
    <message>
        <source>Manganese</source>
        <translation>锰</translation>
    </message>
    <message>
        <source>Young and middle leaves: pale, broken streaks between the veins, with white-yellow flecks.</source>
        <translation>幼叶和中部叶：脉间出现断续的浅色条纹，伴有黄白色斑点。</translation>
    </message>
    <message>
        <source>Boron</source>
        <translation>硼</translation>
    </message>
    <message>
        <source>Youngest leaves: white spots that join into stripes, and withering tips. The plant is short. Published accounts of this one are few.</source>
        <translation>新叶：出现白斑并连成条纹，叶尖枯萎。植株矮小。有关此缺素的文献记载较少。</translation>
    </message>
    <message>
        <source>A curve&apos;s points must be in rising order.</source>
        <translation>曲线上的点必须按升序排列。</translation>
    </message>
    <message>
        <source>This is too far from the terrain&apos;s centre, from which it is measured in metres.</source>
        <translation>此处离地形中心太远（位置以距该中心的米数计）。</translation>
    </message>
    <message>
        <source>The terrain does not say where it lies, so the time is taken as solar time at 42° north. For another place, set the sun by hand (--sun-azimuth, --sun-elevation).</source>
        <translation>地形未注明所在位置，因此时间按北纬 42° 的太阳时计。若在其他地点，请手动设置太阳（--sun-azimuth、--sun-elevation）。</translation>
    </message>
    <message>
        <source>An overcast sky has no sun, so the field is black. Light it from the sky too.</source>
        <translation>阴天没有直射阳光，因此田块全黑。请同时使用天空光照明。</translation>
    </message>
    <message>
        <source>A traced picture has no lens flare, no contours, and not the paper&apos;s lighting. For those, use the real-time engine.</source>
        <translation>路径追踪图片不含镜头光晕、等高线和论文中的光照方式。如有需要，请使用实时引擎。</translation>
    </message>
    <message>
        <source>The sun is below the horizon, so the picture is dark. Check the time and its UTC offset.</source>
        <translation>太阳在地平线以下，因此图片很暗。请检查时间及其 UTC 时差。</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>任务类型</translation>
    </message>
    <message>
        <source>The vehicles share out the field, or move together to each target in turn.</source>
        <translation>各设备分片巡查田块，或一同依次前往各目标。</translation>
    </message>
    <message>
        <source>Scout the field</source>
        <translation>巡查田块</translation>
    </message>
    <message>
        <source>Go to targets</source>
        <translation>前往目标</translation>
    </message>
    <message>
        <source>Drones</source>
        <translation>无人机</translation>
    </message>
    <message>
        <source>They follow the terrain, and look straight down.</source>
        <translation>仿地飞行，垂直向下拍摄。</translation>
    </message>
    <message>
        <source>Rovers</source>
        <translation>巡田车</translation>
    </message>
    <message>
        <source>They drive between the rows, and look ahead.</source>
        <translation>在行间行驶，向前拍摄。</translation>
    </message>
    <message>
        <source>Altitude</source>
        <translation>飞行高度</translation>
    </message>
    <message>
        <source>Of the drones, above the ground.</source>
        <translation>无人机的离地高度。</translation>
    </message>
    <message>
        <source>Front overlap</source>
        <translation>航向重叠度</translation>
    </message>
    <message>
        <source>Of each picture with the next one.</source>
        <translation>相邻两张图片的重叠比例。</translation>
    </message>
    <message>
        <source>Side overlap</source>
        <translation>旁向重叠度</translation>
    </message>
    <message>
        <source>Of each flight line with the next one.</source>
        <translation>相邻两条航线的重叠比例。</translation>
    </message>
    <message>
        <source>Field of view</source>
        <translation>视场角</translation>
    </message>
    <message>
        <source>Across the picture&apos;s width.</source>
        <translation>沿图片宽度方向。</translation>
    </message>
    <message>
        <source>Picture width</source>
        <translation>图片宽度</translation>
    </message>
    <message>
        <source>In pixels.</source>
        <translation>单位为像素。</translation>
    </message>
    <message>
        <source>Picture height</source>
        <translation>图片高度</translation>
    </message>
    <message>
        <source>Drone speed</source>
        <translation>无人机速度</translation>
    </message>
    <message>
        <source>Over the ground.</source>
        <translation>相对地面的速度。</translation>
    </message>
    <message>
        <source>Rover speed</source>
        <translation>巡田车速度</translation>
    </message>
    <message>
        <source>Rows between passes</source>
        <translation>每趟间隔行数</translation>
    </message>
    <message>
        <source>With 1, the rovers drive down every alley.</source>
        <translation>设为 1 时，巡田车驶过每个行间。</translation>
    </message>
    <message>
        <source>Rover picture every</source>
        <translation>巡田车拍摄间距</translation>
    </message>
    <message>
        <source>Along the row.</source>
        <translation>沿行向的距离。</translation>
    </message>
    <message>
        <source>Visible from ΔE00</source>
        <translation>可见阈值 ΔE00</translation>
    </message>
    <message>
        <source>The colour difference from the control that counts as visible.</source>
        <translation>与对照的色差达到此值即视为可见。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number. Write it with a decimal point and no unit.</source>
        <translation>“%1”不是数字。小数请用小数点，且不要带单位。</translation>
    </message>
    <message>
        <source>%1 is out of range. Use %2 to %3.</source>
        <translation>%1 超出范围。请使用 %2 至 %3。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a unit. Use m, cm, mm, in, ft, us-ft, or the metres in one unit.</source>
        <translation>“%1”不是有效单位。请使用 m、cm、mm、in、ft、us-ft，或一个单位对应的米数。</translation>
    </message>
    <message>
        <source>µg/cm²</source>
        <translation>µg/cm²</translation>
    </message>
    <message>
        <source>Chlorophyll</source>
        <translation>叶绿素</translation>
    </message>
    <message>
        <source>Chlorophyll a+b, as the mean over a healthy blade.</source>
        <translation>叶绿素 a+b，取健康叶片的全叶平均值。</translation>
    </message>
    <message>
        <source>Carotenoids</source>
        <translation>类胡萝卜素</translation>
    </message>
    <message>
        <source>The yellow pigments, which show when chlorophyll goes.</source>
        <translation>黄色色素，叶绿素减少时显现。</translation>
    </message>
    <message>
        <source>Brown pigment</source>
        <translation>褐色素</translation>
    </message>
    <message>
        <source>0 in a green leaf, and 1 or more in a dead one.</source>
        <translation>绿叶为 0，枯叶为 1 或更高。</translation>
    </message>
    <message>
        <source>Dry matter</source>
        <translation>干物质</translation>
    </message>
    <message>
        <source>Leaf mass per area. 0.005 g/cm² is 50 g/m².</source>
        <translation>比叶重。0.005 g/cm² 即 50 g/m²。</translation>
    </message>
    <message>
        <source>g/cm²</source>
        <translation>g/cm²</translation>
    </message>
    <message>
        <source>The number of light-scattering layers in the leaf. This is not nitrogen.</source>
        <translation>叶片内散射光的层数。此处的 N 不是氮。</translation>
    </message>
    <message>
        <source>Anthocyanins</source>
        <translation>花青素</translation>
    </message>
    <message>
        <source>The red-purple pigments; only PROSPECT-D has them. The default was chosen by looking at measured green leaves.</source>
        <translation>紫红色色素，仅 PROSPECT-D 含有。默认值参照实测绿叶选定。</translation>
    </message>
    <message>
        <source>Roughness</source>
        <translation>粗糙度</translation>
    </message>
    <message>
        <source>Cook-Torrance γ. Low values give small, bright highlights.</source>
        <translation>Cook-Torrance γ。数值低时高光小而亮。</translation>
    </message>
    <message>
        <source>Leaf model</source>
        <translation>叶片模型</translation>
    </message>
    <message>
        <source>How pigments become colour. PROSPECT-D is the most accurate.</source>
        <translation>由色素计算颜色的方法。PROSPECT-D 最准确。</translation>
    </message>
    <message>
        <source>PROSPECT-D</source>
        <translation>PROSPECT-D</translation>
    </message>
    <message>
        <source>Single plate</source>
        <translation>单层平板</translation>
    </message>
    <message>
        <source>Miao 2016, as printed</source>
        <translation>Miao 2016（按原文）</translation>
    </message>
    <message>
        <source>Gloss anisotropy</source>
        <translation>光泽各向异性</translation>
    </message>
    <message>
        <source>0 is equally rough in all directions; 1 is twice as rough across the veins as along them.</source>
        <translation>0 表示各方向粗糙度相同；1 表示垂直于叶脉的粗糙度是沿叶脉的两倍。</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>水分</translation>
    </message>
    <message>
        <source>Equivalent water thickness. It hardly changes visible colour.</source>
        <translation>等效水厚度。对可见颜色几乎没有影响。</translation>
    </message>
    <message>
        <source>cm</source>
        <translation>cm</translation>
    </message>
    <message>
        <source>Own textures</source>
        <translation>自有纹理</translation>
    </message>
    <message>
        <source>A folder with structure.png, pigment.png, gloss.png or thickness.png.</source>
        <translation>含有 structure.png、pigment.png、gloss.png 或 thickness.png 的文件夹。</translation>
    </message>
    <message>
        <source>Uniform blades</source>
        <translation>均匀叶片</translation>
    </message>
    <message>
        <source>Leaves out midrib, veins and variation, so that every point has the sliders&apos; values.</source>
        <translation>不含中脉、叶脉和局部差异，使每一点都取滑块的值。</translation>
    </message>
    <message>
        <source>Senescence</source>
        <translation>衰老</translation>
    </message>
    <message>
        <source>Leaves yellow and die from the bottom up, beyond what the growth stage brings.</source>
        <translation>在该生育期正常衰老之外，叶片自下而上进一步变黄枯死。</translation>
    </message>
    <message>
        <source>Deficiencies stunt the plant</source>
        <translation>缺素使植株矮化</translation>
    </message>
    <message>
        <source>Switch this off to compare colours on plants of one size.</source>
        <translation>关闭后可在同样大小的植株上比较颜色。</translation>
    </message>
    <message>
        <source>Growth stage</source>
        <translation>生育期</translation>
    </message>
    <message>
        <source>Of the built-in maize.</source>
        <translation>内置玉米的生育期。</translation>
    </message>
    <message>
        <source>Row spacing</source>
        <translation>行距</translation>
    </message>
    <message>
        <source>From one row to the next.</source>
        <translation>相邻两行的距离。</translation>
    </message>
    <message>
        <source>m</source>
        <translation>m</translation>
    </message>
    <message>
        <source>Row direction</source>
        <translation>行向</translation>
    </message>
    <message>
        <source>0 is north-south, and 90 east-west.</source>
        <translation>0 为南北向，90 为东西向。</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>种植密度</translation>
    </message>
    <message>
        <source>As sown. 8 plants/m² is 80,000 a hectare, or 32,400 an acre.</source>
        <translation>按播种量计。8 株/m² 即每公顷 80,000 株，或每英亩 32,400 株。</translation>
    </message>
    <message>
        <source>plants/m²</source>
        <translation>株/m²</translation>
    </message>
    <message>
        <source>Missing plants</source>
        <translation>缺苗率</translation>
    </message>
    <message>
        <source>The share of seeds that gave no plant.</source>
        <translation>未出苗的种子所占比例。</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>随机种子</translation>
    </message>
    <message>
        <source>Another number gives another stand of the same kind.</source>
        <translation>换一个数可得到同类型的另一个群体。</translation>
    </message>
    <message>
        <source>Canopy mesh</source>
        <translation>冠层模型</translation>
    </message>
    <message>
        <source>A mesh of a whole stand, placed once.</source>
        <translation>整个群体的网格模型，只放置一次。</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>自动识别</translation>
    </message>
    <message>
        <source>Up axis</source>
        <translation>向上轴</translation>
    </message>
    <message>
        <source>The axis of the mesh that points up.</source>
        <translation>模型中朝上的坐标轴。</translation>
    </message>
    <message>
        <source>Mesh unit</source>
        <translation>模型单位</translation>
    </message>
    <message>
        <source>The unit of the mesh, by name or in metres. It is detected if not given.</source>
        <translation>模型的单位，填名称或米数。不指定则自动识别。</translation>
    </message>
    <message>
        <source>Base point</source>
        <translation>基点</translation>
    </message>
    <message>
        <source>The point of the mesh that goes on the ground. It is detected if not given.</source>
        <translation>模型上与地面相接的点。不指定则自动识别。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a point. Give three numbers, like 0,0,0.</source>
        <translation>“%1”不是有效的点。请给出三个数，如 0,0,0。</translation>
    </message>
    <message>
        <source>Elevation file</source>
        <translation>高程文件</translation>
    </message>
    <message>
        <source>Any raster of heights that GDAL reads, or a folder of tiles; repeat it to join tiles. Without one, the field is a synthetic sample.</source>
        <translation>GDAL 可读取的任何高程栅格，或瓦片文件夹；重复指定可拼接瓦片。不指定则使用合成的示例田块。</translation>
    </message>
    <message>
        <source>Land all round</source>
        <translation>周边地形</translation>
    </message>
    <message>
        <source>A coarse regional DEM. Its hills stand on the horizon, and cast their shadows.</source>
        <translation>较粗的区域 DEM。其中的山丘会出现在地平线上并投下阴影。</translation>
    </message>
    <message>
        <source>Vertical exaggeration</source>
        <translation>垂直夸大</translation>
    </message>
    <message>
        <source>Stretches the ground&apos;s heights, and not the plants.</source>
        <translation>拉伸地面高程，不拉伸植株。</translation>
    </message>
    <message>
        <source>It is the whole planet</source>
        <translation>这是整个星球</translation>
    </message>
    <message>
        <source>For a 2:1 map of the world that has no coordinates. One that has is a globe anyway.</source>
        <translation>用于没有坐标的 2:1 世界地图。带坐标的世界地图总会显示为球体。</translation>
    </message>
    <message>
        <source>Level sample field</source>
        <translation>示例田块为平地</translation>
    </message>
    <message>
        <source>Without an elevation file, the ground is level and not rolling.</source>
        <translation>没有高程文件时，地面平坦而无起伏。</translation>
    </message>
    <message>
        <source>Height unit</source>
        <translation>高程单位</translation>
    </message>
    <message>
        <source>For a file that does not state it, or states it wrongly.</source>
        <translation>用于未注明单位或单位有误的文件。</translation>
    </message>
    <message>
        <source>Steepest planted slope</source>
        <translation>最大种植坡度</translation>
    </message>
    <message>
        <source>Steeper ground is left unplanted.</source>
        <translation>更陡的地面不种植。</translation>
    </message>
    <message>
        <source>Largest field</source>
        <translation>田块最大边长</translation>
    </message>
    <message>
        <source>On a larger DEM, only a square this wide is planted, in the middle.</source>
        <translation>DEM 更大时，只在中央种植此边长的正方形区域。</translation>
    </message>
    <message>
        <source>Terrain error</source>
        <translation>地形误差</translation>
    </message>
    <message>
        <source>How far the drawn ground may be from the DEM, on screen.</source>
        <translation>屏幕上绘出的地面与 DEM 之间允许的偏差。</translation>
    </message>
    <message>
        <source>px</source>
        <translation>px</translation>
    </message>
    <message>
        <source>Colour the ground by</source>
        <translation>地面着色依据</translation>
    </message>
    <message>
        <source>What grows on it</source>
        <translation>地表覆盖</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>坡度</translation>
    </message>
    <message>
        <source>Contour interval</source>
        <translation>等高距</translation>
    </message>
    <message>
        <source>0 draws none. Every fifth line is heavier.</source>
        <translation>为 0 时不绘制。每第五条线加粗。</translation>
    </message>
    <message>
        <source>Soil wetness</source>
        <translation>土壤湿度</translation>
    </message>
    <message>
        <source>From pale, dry soil (0) to dark, wet soil (1).</source>
        <translation>从浅色干土（0）到深色湿土（1）。</translation>
    </message>
    <message>
        <source>Soil picture</source>
        <translation>土壤图片</translation>
    </message>
    <message>
        <source>A photograph of about 2 × 2 m, for the pattern of the tilled soil.</source>
        <translation>约 2 × 2 m 范围的照片，用作耕地土壤的纹理。</translation>
    </message>
    <message>
        <source>Aerial image</source>
        <translation>航拍影像</translation>
    </message>
    <message>
        <source>A georeferenced image, draped on the ground outside the crop.</source>
        <translation>带地理参考的影像，铺在种植区以外的地面上。</translation>
    </message>
    <message>
        <source>Boundary</source>
        <translation>边界</translation>
    </message>
    <message>
        <source>Where the crop grows: GeoJSON, shapefile, GeoPackage or KML. With no DEM it gives a level field.</source>
        <translation>作物的种植范围：GeoJSON、shapefile、GeoPackage 或 KML。没有 DEM 时生成平坦田块。</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>分区</translation>
    </message>
    <message>
        <source>Polygons that can each have a treatment, or whose attributes drive a parameter.</source>
        <translation>一组多边形，可各自指定处理，或用其属性驱动参数。</translation>
    </message>
    <message>
        <source>Outlines, labels and legend</source>
        <translation>轮廓、标签和图例</translation>
    </message>
    <message>
        <source>Drawn where the camera is above the crop.</source>
        <translation>相机位于作物上方时绘制。</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>试验设计</translation>
    </message>
    <message>
        <source>Lays the treatments out in plots of whole rows. The seed draws the order within blocks.</source>
        <translation>将各处理安排到由整行组成的小区中。区组内的顺序由随机种子决定。</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Strips</source>
        <translation>条带</translation>
    </message>
    <message>
        <source>Randomised blocks</source>
        <translation>随机区组</translation>
    </message>
    <message>
        <source>Replicates</source>
        <translation>重复次数</translation>
    </message>
    <message>
        <source>How often each treatment appears.</source>
        <translation>每个处理出现的次数。</translation>
    </message>
    <message>
        <source>Rows in a plot</source>
        <translation>小区行数</translation>
    </message>
    <message>
        <source>The width of a plot or strip.</source>
        <translation>小区或条带的宽度。</translation>
    </message>
    <message>
        <source>Plot length</source>
        <translation>小区长度</translation>
    </message>
    <message>
        <source>In blocks. Strips run the length of the crop.</source>
        <translation>用于区组设计。条带则纵贯整个种植区。</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>显示</translation>
    </message>
    <message>
        <source>Sets treatments beside each other, with one camera and one light.</source>
        <translation>以相同的相机和光照并列显示各处理。</translation>
    </message>
    <message>
        <source>One picture</source>
        <translation>单幅</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>并排</translation>
    </message>
    <message>
        <source>2 × 2</source>
        <translation>2 × 2</translation>
    </message>
    <message>
        <source>Wipe</source>
        <translation>卷帘</translation>
    </message>
    <message>
        <source>Wipe at</source>
        <translation>卷帘位置</translation>
    </message>
    <message>
        <source>Where the two pictures meet. In the window, drag the line.</source>
        <translation>两幅图片的分界处。在窗口中可拖动分界线。</translation>
    </message>
    <message>
        <source>Difference (ΔE00)</source>
        <translation>色差（ΔE00）</translation>
    </message>
    <message>
        <source>Shows how far each pixel is from the first treatment&apos;s. Switch stunting off to compare leaf with leaf.</source>
        <translation>显示各像素与第一个处理的色差。关闭矮化后可逐叶比较。</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>Of a comparison sheet. Journals&apos; columns are about 85 mm, and their pages 180 mm.</source>
        <translation>对比图的宽度。期刊单栏约 85 mm，通栏约 180 mm。</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>分辨率</translation>
    </message>
    <message>
        <source>Of a comparison sheet.</source>
        <translation>对比图的分辨率。</translation>
    </message>
    <message>
        <source>dpi</source>
        <translation>dpi</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>列数</translation>
    </message>
    <message>
        <source>Of a sheet that varies one thing.</source>
        <translation>单变量对比图的列数。</translation>
    </message>
    <message>
        <source>Date and time</source>
        <translation>日期和时间</translation>
    </message>
    <message>
        <source>Places the sun. With no UTC offset it is solar time at the field. The default is a summer morning.</source>
        <translation>决定太阳位置。未给出 UTC 时差时，按田块当地的太阳时计。默认为夏季上午。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date and time. Write it like %2.</source>
        <translation>“%1”不是有效的日期和时间。请写成 %2 的形式。</translation>
    </message>
    <message>
        <source>Sun direction</source>
        <translation>太阳方位角</translation>
    </message>
    <message>
        <source>Clockwise from north, in place of what the time gives.</source>
        <translation>从正北顺时针计，代替由时间算出的值。</translation>
    </message>
    <message>
        <source>Sun height</source>
        <translation>太阳高度角</translation>
    </message>
    <message>
        <source>Above the horizon, in place of what the time gives.</source>
        <translation>从地平线向上计，代替由时间算出的值。</translation>
    </message>
    <message>
        <source>Light from</source>
        <translation>光源</translation>
    </message>
    <message>
        <source>Which sources light the scene.</source>
        <translation>照亮场景的光源。</translation>
    </message>
    <message>
        <source>Sun and sky</source>
        <translation>太阳和天空</translation>
    </message>
    <message>
        <source>Sun only</source>
        <translation>仅太阳</translation>
    </message>
    <message>
        <source>Sky only</source>
        <translation>仅天空</translation>
    </message>
    <message>
        <source>Sky</source>
        <translation>天空</translation>
    </message>
    <message>
        <source>Haze softens the shadows, and cloud removes them.</source>
        <translation>霾使阴影变柔和，云使阴影消失。</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>晴</translation>
    </message>
    <message>
        <source>Hazy</source>
        <translation>有霾</translation>
    </message>
    <message>
        <source>Overcast</source>
        <translation>阴</translation>
    </message>
    <message>
        <source>Haze</source>
        <translation>霾</translation>
    </message>
    <message>
        <source>Aerosol optical depth at 550 nm, in place of what the sky gives.</source>
        <translation>550 nm 处的气溶胶光学厚度，代替由天空状况决定的值。</translation>
    </message>
    <message>
        <source>Light in the canopy</source>
        <translation>冠层内光照</translation>
    </message>
    <message>
        <source>The paper (Miao et al. 2016) has the sun and reflected sky light alone, with none from other leaves or the soil.</source>
        <translation>论文（Miao et al. 2016）只考虑阳光和反射的天空光，不含来自其他叶片或土壤的光。</translation>
    </message>
    <message>
        <source>All of it</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>As in the paper</source>
        <translation>同论文</translation>
    </message>
    <message>
        <source>Drawn by</source>
        <translation>绘制方式</translation>
    </message>
    <message>
        <source>Path tracing follows every bounce of light. It takes most of a minute for a picture.</source>
        <translation>路径追踪会跟踪光的每次反射。一张图片需要将近一分钟。</translation>
    </message>
    <message>
        <source>Real time</source>
        <translation>实时</translation>
    </message>
    <message>
        <source>Path tracing (high quality)</source>
        <translation>路径追踪（高质量）</translation>
    </message>
    <message>
        <source>Traced paths for each pixel. Four times as many halve the noise.</source>
        <translation>每个像素追踪的路径数。增至四倍可使噪点减半。</translation>
    </message>
    <message>
        <source>Smooth the noise</source>
        <translation>降噪</translation>
    </message>
    <message>
        <source>Of a traced picture. Without it, each pixel is the mean of its own paths.</source>
        <translation>用于路径追踪图片。关闭时，每个像素为其自身各路径的平均值。</translation>
    </message>
    <message>
        <source>View</source>
        <translation>视图</translation>
    </message>
    <message>
        <source>A named camera.</source>
        <translation>预设的相机视角。</translation>
    </message>
    <message>
        <source>Leaf</source>
        <translation>叶片</translation>
    </message>
    <message>
        <source>Plant</source>
        <translation>单株</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>行间</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>小区</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>田块</translation>
    </message>
    <message>
        <source>Overhead</source>
        <translation>俯视</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>画质</translation>
    </message>
    <message>
        <source>How far out plants keep their detail. Automatic is the best where there is a graphics card.</source>
        <translation>植株在多远以内保留细节。有显卡时，“自动”即为“最佳”。</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Fast</source>
        <translation>快速</translation>
    </message>
    <message>
        <source>Balanced</source>
        <translation>均衡</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>最佳</translation>
    </message>
    <message>
        <source>Wireframe</source>
        <translation>线框</translation>
    </message>
    <message>
        <source>Shows the triangles of the ground and of the near plants.</source>
        <translation>显示地面和近处植株的三角形。</translation>
    </message>
    <message>
        <source>The blade in the leaf view; 1 is the lowest. If not given, one that shows the deficiency well.</source>
        <translation>叶片视图中显示的叶片；1 为最下部叶。不指定则选取缺素症状明显的一片。</translation>
    </message>
    <message>
        <source>Leaf lit from</source>
        <translation>叶片受光方向</translation>
    </message>
    <message>
        <source>The front</source>
        <translation>正面</translation>
    </message>
    <message>
        <source>Behind</source>
        <translation>背面</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>显示方式</translation>
    </message>
    <message>
        <source>Photo has a camera&apos;s contrast and saturation. Colorimetric has a fixed exposure and the plain sRGB curve.</source>
        <translation>“照片”具有相机的对比度和饱和度。“色度”采用固定曝光和标准 sRGB 曲线。</translation>
    </message>
    <message>
        <source>Photo</source>
        <translation>照片</translation>
    </message>
    <message>
        <source>Colorimetric</source>
        <translation>色度</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>曝光</translation>
    </message>
    <message>
        <source>Brightens or darkens the photo display. Each step doubles the light.</source>
        <translation>调亮或调暗“照片”显示。每增加一挡，光量加倍。</translation>
    </message>
    <message>
        <source>EV</source>
        <translation>EV</translation>
    </message>
    <message>
        <source>Scale bar and north arrow</source>
        <translation>比例尺和指北针</translation>
    </message>
    <message>
        <source>In the views where they make sense. Comparison sheets always have them.</source>
        <translation>在适用的视图中显示。对比图中始终显示。</translation>
    </message>
    <message>
        <source>Lens flare</source>
        <translation>镜头光晕</translation>
    </message>
    <message>
        <source>Glare and ghosts when the sun is in the picture.</source>
        <translation>太阳入画时产生的眩光和鬼影。</translation>
    </message>
    <message>
        <source>Leaf chemistry</source>
        <translation>叶片生化组分</translation>
    </message>
    <message>
        <source>Leaf model and textures</source>
        <translation>叶片模型和纹理</translation>
    </message>
    <message>
        <source>Deficiency severity</source>
        <translation>缺素程度</translation>
    </message>
    <message>
        <source>Crop</source>
        <translation>作物</translation>
    </message>
    <message>
        <source>Terrain</source>
        <translation>地形</translation>
    </message>
    <message>
        <source>Ground</source>
        <translation>地表</translation>
    </message>
    <message>
        <source>Boundary and zones</source>
        <translation>边界和分区</translation>
    </message>
    <message>
        <source>Trial</source>
        <translation>试验</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>光照</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>对比</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>插图</translation>
    </message>
    <message>
        <source>Mission</source>
        <translation>任务</translation>
    </message>
    <message>
        <source>Cameras and vehicles</source>
        <translation>相机和设备</translation>
    </message>
    <message>
        <source>Healthy</source>
        <translation>健康</translation>
    </message>
    <message>
        <source>Senescent</source>
        <translation>衰老</translation>
    </message>
    <message>
        <source>Albino</source>
        <translation>白化</translation>
    </message>
    <message>
        <source>Miao 2016, Fig. 2%1</source>
        <translation>Miao 2016，图 2%1</translation>
    </message>
    <message>
        <source>This picture carries no scene. Use a PNG as Fieldlight exported it; editors often remove the scene.</source>
        <translation>此图片不含场景。请使用 Fieldlight 导出的原始 PNG；图片编辑软件常会删除场景。</translation>
    </message>
    <message>
        <source>A newer Fieldlight saved this scene, in format version %1; this one reads up to version %2. Update Fieldlight to open it. The file is unchanged.</source>
        <translation>此场景由较新的 Fieldlight 保存，格式版本为 %1；当前程序最高只能读取版本 %2。请更新 Fieldlight 后再打开。文件未被改动。</translation>
    </message>
    <message>
        <source>This is not a Fieldlight scene. Choose a .fieldlight file that Fieldlight saved.</source>
        <translation>这不是 Fieldlight 场景。请选择由 Fieldlight 保存的 .fieldlight 文件。</translation>
    </message>
    <message>
        <source>These are not understood, and are left out: %1.</source>
        <translation>以下内容无法识别，已略去：%1。</translation>
    </message>
    <message>
        <source>Scenes are saved as .fieldlight files. End the name so.</source>
        <translation>场景保存为 .fieldlight 文件。文件名请以此结尾。</translation>
    </message>
    <message>
        <source>This is further away than any place on Earth. Remove the camera.</source>
        <translation>此位置比地球上任何地点都远。请移除该相机。</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>对照</translation>
    </message>
    <message>
        <source>Treatment</source>
        <translation>处理</translation>
    </message>
    <message>
        <source>A scene holds at most %1 treatments. Remove one, or map an attribute to a parameter.</source>
        <translation>一个场景最多有 %1 个处理。请移除一个，或将属性映射到参数。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not the next point of a curve. Write them in rising order, like 100:0.7,150:0.</source>
        <translation>“%1”不能作为曲线的下一个点。请按升序书写，如 100:0.7,150:0。</translation>
    </message>
    <message>
        <source>The plant has no leaf of rank %1. Choose a rank from 1 to %2.</source>
        <translation>植株没有第 %1 叶。请选择 1 至 %2 的叶位。</translation>
    </message>
    <message>
        <source>Growing the crop</source>
        <translation>正在生成作物</translation>
    </message>
    <message>
        <source>The zones look alike until they are given treatments (--assign) or an attribute drives a parameter (--drive).</source>
        <translation>在指定处理（--assign）或用属性驱动参数（--drive）之前，各分区看起来相同。</translation>
    </message>
    <message>
        <source>There is no zone called &quot;%1&quot; to give a treatment to.</source>
        <translation>没有名为“%1”的分区，无法为其指定处理。</translation>
    </message>
    <message>
        <source>%1 of its shapes miss the terrain, by up to %2 m, and are left out: %3. Check that the DEM covers them.</source>
        <translation>其中 %1 个图形位于地形之外，最远达 %2 m，已略去：%3。请确认 DEM 覆盖这些图形。</translation>
    </message>
    <message>
        <source>Preparing the terrain</source>
        <translation>正在准备地形</translation>
    </message>
    <message>
        <source>The boundary</source>
        <translation>边界</translation>
    </message>
    <message>
        <source>All the ground is too steep to plant. Check the cell size and the height unit, or allow a steeper slope (--max-slope).</source>
        <translation>所有地面都太陡，无法种植。请检查像元大小和高程单位，或允许更大的坡度（--max-slope）。</translation>
    </message>
    <message>
        <source>It encloses no ground. Check its coordinates, or draw it again.</source>
        <translation>它没有围住任何地面。请检查其坐标，或重新绘制。</translation>
    </message>
    <message>
        <source>%1% of it lies where the DEM has no data, so the ground there is made up.</source>
        <translation>其中 %1% 位于 DEM 无数据之处，该处地面为推测所得。</translation>
    </message>
    <message>
        <source>The mesh could not be encoded (%1). Try a smaller one.</source>
        <translation>模型无法编码（%1）。请尝试较小的模型。</translation>
    </message>
    <message>
        <source>Plants are written as GLB. End the name in .glb.</source>
        <translation>植株以 GLB 格式保存。文件名请以 .glb 结尾。</translation>
    </message>
    <message>
        <source>No plant stands in the plot. Point the view at the crop, or make the plot larger.</source>
        <translation>小区内没有植株。请将视图对准作物，或扩大小区。</translation>
    </message>
    <message>
        <source>Baking the colours</source>
        <translation>正在写入颜色</translation>
    </message>
    <message>
        <source>It has %1 × %2 cells, and one mesh can be made of %3 million. Clip it, or export tiles.</source>
        <translation>它有 %1 × %2 个像元，而单个模型最多可用 %3 百万个。请裁剪，或导出为瓦片。</translation>
    </message>
    <message>
        <source>Reading the terrain</source>
        <translation>正在读取地形</translation>
    </message>
    <message>
        <source>It has no map coordinates. Export it in metres from its centre.</source>
        <translation>它没有地图坐标。请以距其中心的米数导出。</translation>
    </message>
    <message>
        <source>Triangulating</source>
        <translation>正在构建三角网</translation>
    </message>
    <message>
        <source>%1 cells have too few neighbours with data to be part of a triangle, and are left out.</source>
        <translation>有 %1 个像元因相邻的有效像元太少而无法构成三角形，已略去。</translation>
    </message>
    <message>
        <source>Meshes are written as PLY, OBJ or GLB. End the name in .ply, .obj or .glb.</source>
        <translation>网格模型以 PLY、OBJ 或 GLB 格式保存。文件名请以 .ply、.obj 或 .glb 结尾。</translation>
    </message>
    <message>
        <source>GLB has too few digits for map coordinates. Use PLY or OBJ.</source>
        <translation>GLB 的数值精度不足以保存地图坐标。请使用 PLY 或 OBJ。</translation>
    </message>
    <message>
        <source>The mission would take more than %1 pictures or %2 hours. Fly higher, overlap less, use more vehicles, or draw a smaller boundary.</source>
        <translation>此任务将超过 %1 张图片或 %2 小时。请提高飞行高度、降低重叠度、增加设备，或缩小边界。</translation>
    </message>
    <message>
        <source>No crop grows here, so there is nothing to scout. Draw a boundary, or allow steeper slopes.</source>
        <translation>此处没有作物，无需巡田。请绘制边界，或允许更大的坡度。</translation>
    </message>
    <message>
        <source>The field has work for only %1 of %2 vehicles of one kind. The others stay at home.</source>
        <translation>某类设备共 %2 台，此田块只用得上 %1 台。其余留在起点。</translation>
    </message>
    <message>
        <source>A target lies more than 5 km from the crop. Choose one on the field.</source>
        <translation>有目标距作物超过 5 km。请在田块上选择目标。</translation>
    </message>
    <message>
        <source>A mission needs a field. Choose the field view, on the DEM of a field.</source>
        <translation>任务需要田块。请在田块的 DEM 上选择田块视图。</translation>
    </message>
    <message>
        <source>The mission has no vehicles. Add a drone or a rover.</source>
        <translation>任务中没有设备。请添加无人机或巡田车。</translation>
    </message>
    <message>
        <source>At this altitude the drones would fly into the crop. Fly higher.</source>
        <translation>在此高度无人机会撞上作物。请提高飞行高度。</translation>
    </message>
    <message>
        <source>One side of the camera&apos;s picture is more than 2.5 times the other. Set both its width and its height.</source>
        <translation>相机图片的一边超过另一边的 2.5 倍。请同时设置宽度和高度。</translation>
    </message>
    <message>
        <source>Some vehicles are stuck, and the mission does not end. Use fewer, or another seed.</source>
        <translation>部分设备受困，任务无法结束。请减少设备，或更换随机种子。</translation>
    </message>
    <message>
        <source>Mean colour</source>
        <translation>平均颜色</translation>
    </message>
    <message>
        <source>The most changed patches of %1 m</source>
        <translation>变化最大的 %1 m 斑块</translation>
    </message>
    <message>
        <source>ΔE00 from the control</source>
        <translation>与对照的 ΔE00</translation>
    </message>
    <message>
        <source>Synthetic. The dotted line is the threshold, ΔE00 %1. Plants keep their size, so only colour counts. Severity is an illustrative scale.</source>
        <translation>合成数据。虚线为阈值 ΔE00 %1。植株大小不变，因此只考虑颜色。程度为示意性标度。</translation>
    </message>
    <message>
        <source>What a drone can see</source>
        <translation>无人机能看到什么</translation>
    </message>
    <message>
        <source>It is damaged. Delete it, and run the sweep again.</source>
        <translation>它已损坏。请将其删除，再重新批量生成。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; changes only a vehicle&apos;s camera. Take the pictures from a drone or a rover.</source>
        <translation>“%1”只影响设备的相机。请用无人机或巡田车拍摄。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; needs a number of values, as in cab=10..60/6, or a number of pictures to draw at random.</source>
        <translation>“%1”需要指定取值个数（如 cab=10..60/6），或指定随机绘制的图片数。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is varied twice. List all its values at once.</source>
        <translation>“%1”被两次设为变量。请一次列出其全部取值。</translation>
    </message>
    <message>
        <source>Nothing is varied. Write a scene option and its values, like nitrogen=0,0.4,0.8.</source>
        <translation>未设置变量。请写出场景选项及其取值，如 nitrogen=0,0.4,0.8。</translation>
    </message>
    <message>
        <source>A quotation mark opens here and never closes. Remove it, or add the other.</source>
        <translation>此处的引号没有闭合。请删除它，或补上另一半。</translation>
    </message>
    <message>
        <source>This workbook is damaged, empty or locked with a password. Save it again as XLSX, ODS or CSV.</source>
        <translation>此工作簿已损坏、为空或有密码保护。请另存为 XLSX、ODS 或 CSV。</translation>
    </message>
    <message>
        <source>This is not a table. Use CSV, TSV, XLSX or ODS.</source>
        <translation>这不是表格。请使用 CSV、TSV、XLSX 或 ODS。</translation>
    </message>
    <message>
        <source>It or the field&apos;s DEM does not say where it lies, so the two cannot be joined. Use files that both have a coordinate system.</source>
        <translation>它或田块的 DEM 未注明所在位置，因此两者无法拼接。请使用均带坐标系的文件。</translation>
    </message>
    <message>
        <source>It has no data within %1 km of the field&apos;s DEM. Choose a regional DEM that surrounds the field.</source>
        <translation>它在田块 DEM 周围 %1 km 内没有数据。请选择环绕田块的区域 DEM。</translation>
    </message>
    <message>
        <source>It has no data at the field&apos;s DEM, so the land between them is made up.</source>
        <translation>它在田块 DEM 处没有数据，因此两者之间的地形为推测所得。</translation>
    </message>
    <message>
        <source>Its heights differ from the field&apos;s by about %1 m, so the join slopes. Check the height unit and the datum of both.</source>
        <translation>其高程与田块相差约 %1 m，因此衔接处呈斜坡。请检查两者的高程单位和高程基准。</translation>
    </message>
    <message>
        <source>Every cell is marked as having no data. Check that the clip covers your field.</source>
        <translation>所有像元都标记为无数据。请确认裁剪范围覆盖您的田块。</translation>
    </message>
    <message>
        <source>%1 cells hold %2, which the file does not declare as nodata. They are treated as nodata. Declare it in the file to silence this.</source>
        <translation>有 %1 个像元的值为 %2，文件未将其声明为无数据值（nodata）。现按无数据处理。在文件中声明后即不再提示。</translation>
    </message>
    <message>
        <source>The raster lies at an angle to north, and is drawn averaged down to %1 × %2 cells. For full detail, reproject it so that north is up.</source>
        <translation>栅格与正北方向有夹角，已取平均降至 %1 × %2 个像元绘制。如需完整细节，请重投影为正北朝上。</translation>
    </message>
    <message>
        <source>Heights run from %1 to %2 m across %3 m, which no land does. Check the height unit (--z-unit) and the cell size (--cell-size).</source>
        <translation>在 %3 m 范围内高程从 %1 变到 %2 m，不可能是真实地形。请检查高程单位（--z-unit）和像元大小（--cell-size）。</translation>
    </message>
    <message>
        <source>Too few cells have data to make ground of. Check that the clip covers your field.</source>
        <translation>有数据的像元太少，无法生成地面。请确认裁剪范围覆盖您的田块。</translation>
    </message>
    <message>
        <source>Sample field (synthetic)</source>
        <translation>示例田块（合成）</translation>
    </message>
    <message>
        <source>Part of it cannot be read: it is damaged, cut short or gone. Copy or download it again.</source>
        <translation>部分内容无法读取：已损坏、不完整或已丢失。请重新复制或下载。</translation>
    </message>
    <message>
        <source>The file holds several rasters, and the first is used. For another, save it as a file of its own.</source>
        <translation>文件含有多个栅格，现使用第一个。如需其他栅格，请将其单独保存为文件。</translation>
    </message>
    <message>
        <source>This is not an elevation raster, or it is damaged. Use a GeoTIFF, ASC, HGT, gridded XYZ or another raster that GDAL reads.</source>
        <translation>这不是高程栅格，或已损坏。请使用 GeoTIFF、ASC、HGT、格网 XYZ 或 GDAL 可读取的其他栅格。</translation>
    </message>
    <message>
        <source>This is a colour picture, not an elevation model. Choose a raster with one band of heights.</source>
        <translation>这是彩色图片，不是高程模型。请选择单波段的高程栅格。</translation>
    </message>
    <message>
        <source>The folder holds no elevation rasters. Choose one with GeoTIFF, IMG, ASC or HGT tiles.</source>
        <translation>文件夹中没有高程栅格。请选择含 GeoTIFF、IMG、ASC 或 HGT 瓦片的文件夹。</translation>
    </message>
    <message>
        <source>Only tiles that say where they lie, with north up, can be joined. Open this one alone, or merge the tiles in a GIS.</source>
        <translation>只有注明位置且正北朝上的瓦片才能拼接。请单独打开此瓦片，或在 GIS 中合并瓦片。</translation>
    </message>
    <message>
        <source>Its coordinate system is not that of the first tile. Reproject the tiles to one system.</source>
        <translation>其坐标系与第一个瓦片不同。请将各瓦片重投影到同一坐标系。</translation>
    </message>
    <message>
        <source>Its heights are scaled otherwise than the first tile&apos;s. Merge the tiles in a GIS.</source>
        <translation>其高程缩放比例与第一个瓦片不同。请在 GIS 中合并瓦片。</translation>
    </message>
    <message>
        <source>The tiles could not be joined (%1). Merge them in a GIS.</source>
        <translation>瓦片无法拼接（%1）。请在 GIS 中合并。</translation>
    </message>
    <message>
        <source>The file is damaged or cut short (%1). Copy or download it again.</source>
        <translation>文件已损坏或不完整（%1）。请重新复制或下载。</translation>
    </message>
    <message>
        <source>The file is no longer there, so the ground is drawn coarser. Put it back and open it again.</source>
        <translation>文件已不在原处，因此地面绘制得较粗略。请将其放回并重新打开。</translation>
    </message>
    <message>
        <source>Part of it cannot be read (%1), so the ground there is drawn coarser. Copy or download it again.</source>
        <translation>部分内容无法读取（%1），因此该处地面绘制得较粗略。请重新复制或下载。</translation>
    </message>
    <message>
        <source>The heights have no unit, and are taken as feet, like the map coordinates. If they are metres, set the height unit (--z-unit m).</source>
        <translation>高程没有单位，现与地图坐标一样按英尺计。若实为米，请设置高程单位（--z-unit m）。</translation>
    </message>
    <message>
        <source>The height unit &quot;%1&quot; is not known, and is taken as metres. If that is wrong, set the height unit (--z-unit).</source>
        <translation>无法识别高程单位“%1”，现按米计。如有误，请设置高程单位（--z-unit）。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no coordinate system that is known. Write it like EPSG:32615.</source>
        <translation>“%1”不是已知的坐标系。请写成 EPSG:32615 的形式。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no longitude and latitude. Write them like -93.75,41.92.</source>
        <translation>“%1”不是有效的经纬度。请写成 -93.75,41.92 的形式。</translation>
    </message>
    <message>
        <source>There is no coordinate system. The coordinates look like degrees, and are taken as WGS 84.</source>
        <translation>没有坐标系。坐标看起来以度为单位，现按 WGS 84 处理。</translation>
    </message>
    <message>
        <source>The file does not say where it lies, so cells are taken as %1 m wide.</source>
        <translation>文件未注明所在位置，因此像元宽度按 %1 m 计。</translation>
    </message>
    <message>
        <source>The coordinates are no place on Earth in &quot;%1&quot;, so cells are taken as %2 m wide.</source>
        <translation>在“%1”中这些坐标不在地球范围内，因此像元宽度按 %2 m 计。</translation>
    </message>
    <message>
        <source>If that is wrong, set the cell size (--cell-size).</source>
        <translation>如有误，请设置像元大小（--cell-size）。</translation>
    </message>
    <message>
        <source>At most %1 ground layers can have pictures. Give the others a built-in pattern.</source>
        <translation>最多 %1 个地表图层可使用图片。其余图层请使用内置纹理。</translation>
    </message>
    <message>
        <source>Cells hold %1, which the file does not declare as nodata. They are treated as nodata. Declare it in the file to silence this.</source>
        <translation>有像元的值为 %1，文件未将其声明为无数据值（nodata）。现按无数据处理。在文件中声明后即不再提示。</translation>
    </message>
    <message>
        <source>No cell has data that can be read. Check that the file is whole, and covers your field.</source>
        <translation>所有像元都没有可读取的数据。请确认文件完整且覆盖您的田块。</translation>
    </message>
    <message>
        <source>Its coordinates are no place on Earth.</source>
        <translation>其坐标不在地球范围内。</translation>
    </message>
    <message>
        <source>north</source>
        <translation>北</translation>
    </message>
    <message>
        <source>north-east</source>
        <translation>东北</translation>
    </message>
    <message>
        <source>east</source>
        <translation>东</translation>
    </message>
    <message>
        <source>south-east</source>
        <translation>东南</translation>
    </message>
    <message>
        <source>south</source>
        <translation>南</translation>
    </message>
    <message>
        <source>south-west</source>
        <translation>西南</translation>
    </message>
    <message>
        <source>west</source>
        <translation>西</translation>
    </message>
    <message>
        <source>north-west</source>
        <translation>西北</translation>
    </message>
    <message>
        <source>It misses the terrain by %1, to the %2.</source>
        <translation>它位于地形之外，在%2方向 %1 处。</translation>
    </message>
    <message>
        <source>It or the terrain has no coordinate system, so both are taken to share one.</source>
        <translation>它或地形没有坐标系，因此假定两者坐标系相同。</translation>
    </message>
    <message>
        <source>There is no coordinate system. The coordinates are taken as longitude and latitude.</source>
        <translation>没有坐标系。坐标按经纬度处理。</translation>
    </message>
    <message>
        <source>The terrain does not say where it lies, so this cannot be placed on it. Use a DEM with a coordinate system, or none at all.</source>
        <translation>地形未注明所在位置，因此无法将其放到地形上。请使用带坐标系的 DEM，或不使用 DEM。</translation>
    </message>
    <message>
        <source>Check that it is of this field, that its coordinate system is right, and that longitude comes before latitude.</source>
        <translation>请确认它属于此田块、坐标系正确，且经度在前、纬度在后。</translation>
    </message>
    <message>
        <source>Building overviews, once</source>
        <translation>正在构建影像金字塔（仅需一次）</translation>
    </message>
    <message>
        <source>It does not say where it lies. Use a GeoTIFF, or put its world file beside it.</source>
        <translation>它未注明所在位置。请使用 GeoTIFF，或将其坐标文件（world file）放在同一文件夹中。</translation>
    </message>
    <message>
        <source>This is not a raster, or it is damaged. Use a GeoTIFF.</source>
        <translation>这不是栅格，或已损坏。请使用 GeoTIFF。</translation>
    </message>
    <message>
        <source>It has no data where the terrain lies. Check that it is of this field.</source>
        <translation>它在地形所在处没有数据。请确认它属于此田块。</translation>
    </message>
    <message>
        <source>It has no coordinate system (--crs) and no coordinates, so it has no place on a globe. Give the longitude and latitude of its middle (--centre), and its cell size (--cell-size).</source>
        <translation>它既无坐标系（--crs）也无坐标，无法在地球上定位。请给出其中心的经纬度（--centre）和像元大小（--cell-size）。</translation>
    </message>
    <message>
        <source>Its coordinates are no place on Earth in &quot;%1&quot;. Name the right coordinate system (--crs).</source>
        <translation>在“%1”中其坐标不在地球范围内。请指定正确的坐标系（--crs）。</translation>
    </message>
    <message>
        <source>The EGM96 geoid is not installed. Install PROJ&apos;s data (proj-data), or give the shift in metres (--geoid).</source>
        <translation>未安装 EGM96 大地水准面。请安装 PROJ 的数据（proj-data），或以米给出改正值（--geoid）。</translation>
    </message>
    <message>
        <source>That would be %1 tiles, and the limit is %2 million. Choose a lower deepest zoom (--max-zoom).</source>
        <translation>这将生成 %1 个瓦片，而上限为 %2 百万个。请降低最深层级（--max-zoom）。</translation>
    </message>
    <message>
        <source>Zoom %1 is too coarse for the error to be held at every cell. This DEM&apos;s own zoom is %2.</source>
        <translation>层级 %1 太粗，无法保证每个像元都在误差以内。此 DEM 自身对应的层级为 %2。</translation>
    </message>
    <message>
        <source>Making tiles</source>
        <translation>正在生成瓦片</translation>
    </message>
    <message>
        <source>The surface would need more than %1 million triangles. Allow a larger error.</source>
        <translation>该曲面需要超过 %1 百万个三角形。请允许更大的误差。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a wavelength from %2 to %3 nm. Write the bands like 550,670,800, or as drone or all.</source>
        <translation>“%1”不是 %2 至 %3 nm 之间的波长。波段请写成 550,670,800 的形式，或写 drone 或 all。</translation>
    </message>
    <message>
        <source>Only PROSPECT-D has a spectrum. Choose that leaf model (--model prospect-d) for bands, NDVI and NDRE.</source>
        <translation>只有 PROSPECT-D 提供光谱。如需波段、NDVI 和 NDRE，请选择该叶片模型（--model prospect-d）。</translation>
    </message>
    <message>
        <source>The globe has no crop to trace. Draw it with the real-time engine, or open the DEM of a field.</source>
        <translation>球体上没有可供路径追踪的作物。请用实时引擎绘制，或打开田块的 DEM。</translation>
    </message>
    <message>
        <source>The ray tracer does not run on this processor. Use the real-time engine.</source>
        <translation>光线追踪无法在此处理器上运行。请使用实时引擎。</translation>
    </message>
    <message>
        <source>There is no light to measure reflectance by. Put the sun above the horizon, and light the scene from sun and sky.</source>
        <translation>没有可用于测量反射率的光。请将太阳置于地平线以上，并用太阳和天空照亮场景。</translation>
    </message>
    <message>
        <source>The grey card is outside the picture, burnt out or black. Outline it again, or take the picture with another exposure.</source>
        <translation>灰卡在图片之外、过曝或全黑。请重新圈选，或改变曝光后重拍。</translation>
    </message>
    <message>
        <source>No 24-patch colour chart lies within these corners, or it is burnt out. Mark the centres of its four corner patches, in order round the chart.</source>
        <translation>这些角点之内没有 24 色色卡，或色卡过曝。请沿色卡四周依次标记四角色块的中心。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; could be leaf structure or nitrogen, so it is not used. If it is leaf structure, call it &quot;structure&quot; (--column N=structure).</source>
        <translation>“%1”可能是叶片结构，也可能是氮，因此未使用。若是叶片结构，请将其命名为“structure”（--column N=structure）。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not used, as its unit is not an amount per leaf area. Convert it to µg/cm², mg/m², µmol/m² or g/m².</source>
        <translation>未使用“%1”，因为其单位不是单位叶面积含量。请换算为 µg/cm²、mg/m²、µmol/m² 或 g/m²。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not used, as an earlier column holds the same thing. To use it, set the other aside.</source>
        <translation>未使用“%1”，因为前面已有一列含相同指标。如要使用，请将那一列设为不使用。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not used, as a colour needs all three of its columns.</source>
        <translation>未使用“%1”，因为一种颜色需要三列齐全。</translation>
    </message>
    <message>
        <source>red</source>
        <translation>红</translation>
    </message>
    <message>
        <source>green</source>
        <translation>绿</translation>
    </message>
    <message>
        <source>blue</source>
        <translation>蓝</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>不使用</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Sample (rows kept together)</source>
        <translation>样本（同一样本的行归为一组）</translation>
    </message>
    <message>
        <source>Chlorophyll a+b</source>
        <translation>叶绿素 a+b</translation>
    </message>
    <message>
        <source>Chlorophyll a</source>
        <translation>叶绿素 a</translation>
    </message>
    <message>
        <source>Chlorophyll b</source>
        <translation>叶绿素 b</translation>
    </message>
    <message>
        <source>SPAD, as chlorophyll</source>
        <translation>SPAD（换算为叶绿素）</translation>
    </message>
    <message>
        <source>Specific leaf area, as dry matter</source>
        <translation>比叶面积（换算为干物质）</translation>
    </message>
    <message>
        <source>%1, as one colour</source>
        <translation>%1（单个颜色值）</translation>
    </message>
    <message>
        <source>%1 spectrum</source>
        <translation>%1光谱</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>模拟</translation>
    </message>
    <message>
        <source>Its colour profile is damaged, or is not for RGB. Export the picture again as sRGB.</source>
        <translation>其颜色配置文件已损坏，或不适用于 RGB。请将图片重新导出为 sRGB。</translation>
    </message>
    <message>
        <source>After correction the chart&apos;s own patches are off by ΔE00 %1.</source>
        <translation>校正后，色卡自身色块的偏差为 ΔE00 %1。</translation>
    </message>
    <message>
        <source>Light the chart evenly, with no glare.</source>
        <translation>请均匀照亮色卡，避免反光。</translation>
    </message>
    <message>
        <source>A grey card corrects exposure and white balance, but not a camera&apos;s contrast and saturation. A colour chart does.</source>
        <translation>灰卡可校正曝光和白平衡，但不能校正相机的对比度和饱和度。色卡则可以。</translation>
    </message>
    <message>
        <source>The colours are uncalibrated: they depend on the light and the camera as much as on the leaf. Mark a grey card or a colour chart.</source>
        <translation>颜色未经校准：光照和相机对它的影响不亚于叶片本身。请标记灰卡或色卡。</translation>
    </message>
    <message>
        <source>The patch &quot;%1&quot; is outside the picture, which is %2 × %3, or is all glare. Outline it again.</source>
        <translation>取样区“%1”在图片（%2 × %3）之外，或全是反光。请重新圈选。</translation>
    </message>
    <message>
        <source>%1% of &quot;%2&quot; is glare, and is left out.</source>
        <translation>“%2”中有 %1% 为反光，已略去。</translation>
    </message>
    <message>
        <source>No leaf gives back more light than falls on it. Check the scale of the colours.</source>
        <translation>叶片返回的光不可能多于入射光。请检查颜色的数值范围。</translation>
    </message>
    <message>
        <source>No leaf has this colour: the nearest is ΔE00 %1 away. Check the RGB space, the exposure and the white balance.</source>
        <translation>没有叶片是这种颜色：最接近的也相差 ΔE00 %1。请检查 RGB 空间、曝光和白平衡。</translation>
    </message>
    <message>
        <source>Fitted chlorophyll against %1 lab values: RMSE %2 µg/cm², with %3% inside their intervals.</source>
        <translation>拟合叶绿素与 %1 个实测值相比：RMSE 为 %2 µg/cm²，%3% 落在各自区间内。</translation>
    </message>
    <message>
        <source>Cab</source>
        <translation>Cab</translation>
    </message>
    <message>
        <source>R meas.</source>
        <translation>反射实测</translation>
    </message>
    <message>
        <source>T meas.</source>
        <translation>透射实测</translation>
    </message>
    <message>
        <source>sim.</source>
        <translation>模拟</translation>
    </message>
    <message>
        <source>Error in R G B</source>
        <translation>R G B 误差</translation>
    </message>
    <message>
        <source>These are the first %1 samples. The CSV export has all.</source>
        <translation>此处为前 %1 个样本。导出的 CSV 含全部样本。</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>Mean ΔE00</source>
        <translation>平均 ΔE00</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>中位数</translation>
    </message>
    <message>
        <source>95th pct.</source>
        <translation>95% 分位</translation>
    </message>
    <message>
        <source>Mean error R G B</source>
        <translation>R G B 平均误差</translation>
    </message>
    <message>
        <source>Bias R G B</source>
        <translation>R G B 偏差</translation>
    </message>
    <message>
        <source>ΔE00 is the CIEDE2000 colour difference: about 1 can just be seen, and 5 is plain side by side. Errors are simulated less measured, in linear sRGB under D65. A model is of use only where it beats the mean colour.</source>
        <translation>ΔE00 是 CIEDE2000 色差：约为 1 时刚可察觉，为 5 时并排看差异明显。误差为模拟值减实测值，以 D65 光源下的线性 sRGB 计。模型只有优于平均颜色时才有用。</translation>
    </message>
    <message>
        <source>The calibrated errors are cross-validated in %1 folds. A calibration carries over poorly to other instruments and crops.</source>
        <translation>校准后的误差经过 %1 折交叉验证。校准结果难以套用到其他仪器和作物。</translation>
    </message>
    <message>
        <source>Leaf colours, measured and simulated</source>
        <translation>叶色的实测值与模拟值</translation>
    </message>
    <message>
        <source>How the table was read</source>
        <translation>表格的识别方式</translation>
    </message>
    <message>
        <source>Validation of %1</source>
        <translation>%1 的验证</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2, outside the range %3 of the other rows. Correct it.</source>
        <translation>“%1”为 %2，超出其他行的范围 %3。请修正。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is &quot;%2&quot;, which is not a number. Correct it, or empty the cell.</source>
        <translation>“%1”为“%2”，不是数字。请修正，或清空该单元格。</translation>
    </message>
    <message>
        <source>%1 has no value near %2 nm. A colour needs 450 to 680 nm, in steps of 30 nm at most.</source>
        <translation>%1在 %2 nm 附近没有数值。计算颜色需要 450 至 680 nm 的数据，间隔不超过 30 nm。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2, which is outside L*a*b*. Correct it.</source>
        <translation>“%1”为 %2，超出 L*a*b* 的范围。请修正。</translation>
    </message>
    <message>
        <source>%1 has only %2 of its three values. Fill in the rest.</source>
        <translation>%1的三个值中只有 %2 个。请补全。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is &quot;%2&quot;, which is not a colour. Write it like #4a5b36.</source>
        <translation>“%1”为“%2”，不是有效颜色。请写成 #4a5b36 的形式。</translation>
    </message>
    <message>
        <source>The row has %1 cells, and the header only %2. Look for a stray separator.</source>
        <translation>该行有 %1 个单元格，而表头只有 %2 个。请检查是否有多余的分隔符。</translation>
    </message>
    <message>
        <source>The row has no colour.</source>
        <translation>该行没有颜色。</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>第 %1 行</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2, below the limit of %3. Correct it, or empty the cell.</source>
        <translation>“%1”为 %2，低于下限 %3。请修正，或清空该单元格。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2, above the limit of %3. If the column is in another unit, such as µmol/m² or g/m², put that in its header.</source>
        <translation>“%1”为 %2，高于上限 %3。若该列使用其他单位（如 µmol/m² 或 g/m²），请在表头中注明。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no unit, and is too high for %2, so it is read as %3. If that is wrong, put the unit in its header.</source>
        <translation>“%1”没有单位，按 %2 计又过高，因此按 %3 读取。如有误，请在表头中注明单位。</translation>
    </message>
    <message>
        <source>%1 is read as sRGB (--rgb-space).</source>
        <translation>%1按 sRGB 读取（--rgb-space）。</translation>
    </message>
    <message>
        <source>%1 is read as linear RGB (--rgb-space).</source>
        <translation>%1按线性 RGB 读取（--rgb-space）。</translation>
    </message>
    <message>
        <source>Numbers such as 1,234 are read with the comma as a decimal mark. If it marks thousands, remove it.</source>
        <translation>1,234 这类数字中的逗号按小数点读取。若它是千位分隔符，请将其删除。</translation>
    </message>
    <message>
        <source>The row is left out.</source>
        <translation>已略去该行。</translation>
    </message>
    <message>
        <source>Rows with no chlorophyll value cannot be simulated: %1 in all, on lines %2.</source>
        <translation>没有叶绿素值的行无法模拟：共 %1 行，位于第 %2 行。</translation>
    </message>
    <message>
        <source>There is no column &quot;%1&quot;. Name it by its header, or by its number from 1.</source>
        <translation>没有“%1”列。请用表头或列号（从 1 开始）指定。</translation>
    </message>
    <message>
        <source>The sheet &quot;%1&quot; is read (--sheet).</source>
        <translation>读取的是工作表“%1”（--sheet）。</translation>
    </message>
    <message>
        <source>No column holds a leaf&apos;s colour. Give each leaf a row, under headers such as reflectance_r, reflectance_g and reflectance_b, or R400 to R700, or say what a column holds (--column).</source>
        <translation>没有任何一列含叶色。请每片叶占一行，表头使用 reflectance_r、reflectance_g 和 reflectance_b，或 R400 至 R700 等，或指明某列的内容（--column）。</translation>
    </message>
    <message>
        <source>No row under the header could be used. Add leaves, or correct the rows that are named.</source>
        <translation>表头下没有可用的行。请添加叶片，或修正所指出的行。</translation>
    </message>
    <message>
        <source>Always the mean colour</source>
        <translation>始终取平均颜色</translation>
    </message>
    <message>
        <source>Calibration needs at least %1 different samples with chlorophyll, and there are %2. Measure more leaves.</source>
        <translation>校准至少需要 %1 个有叶绿素值的不同样本，现有 %2 个。请测量更多叶片。</translation>
    </message>
    <message>
        <source>%1, calibrated (cross-validated)</source>
        <translation>%1，已校准（交叉验证）</translation>
    </message>
    <message>
        <source>No leaf has a usable chlorophyll or SPAD value, so there is nothing to simulate. Add a &quot;cab&quot; column, or estimate chlorophyll from the colours with &quot;fit&quot;.</source>
        <translation>所有叶片都没有可用的叶绿素或 SPAD 值，无法模拟。请添加“cab”列，或用“fit”根据颜色估算叶绿素。</translation>
    </message>
    <message>
        <source>Measuring the terrain, once</source>
        <translation>正在测量地形（仅需一次）</translation>
    </message>
    <message>
        <source>Only the overhead view can be a GeoTIFF. Choose that view, or end the name in .png.</source>
        <translation>只有俯视图可保存为 GeoTIFF。请选择该视图，或使文件名以 .png 结尾。</translation>
    </message>
    <message>
        <source>The terrain has no coordinates, so the picture cannot be a GeoTIFF. End the name in .png.</source>
        <translation>地形没有坐标，因此图片无法保存为 GeoTIFF。文件名请以 .png 结尾。</translation>
    </message>
    <message>
        <source>A path through the bookmarks needs at least two. Add them under View &gt; Bookmarks.</source>
        <translation>经过书签的路径至少需要两个书签。请在“视图 &gt; 书签”中添加。</translation>
    </message>
    <message>
        <source>The mission has no vehicle %1. Choose one from 1 to %2.</source>
        <translation>任务中没有 %1 号设备。请在 1 至 %2 中选择。</translation>
    </message>
    <message>
        <source>The frames would end at %1 s, before they start. Start earlier.</source>
        <translation>序列帧将在 %1 s 结束，早于开始时间。请提前开始时间。</translation>
    </message>
    <message>
        <source>No picture came back.</source>
        <translation>未返回任何图片。</translation>
    </message>
    <message>
        <source>no OpenGL at all</source>
        <translation>无 OpenGL</translation>
    </message>
    <message>
        <source>Taking the pictures</source>
        <translation>正在拍摄</translation>
    </message>
    <message>
        <source>Finding what can be seen</source>
        <translation>正在分析症状可见性</translation>
    </message>
    <message>
        <source>The terrain has no coordinate system, so the pictures have no longitude and latitude.</source>
        <translation>地形没有坐标系，因此图片不带经纬度。</translation>
    </message>
    <message>
        <source>The mosaic has cells of %1 m, coarser than the pictures, to keep its size in bounds.</source>
        <translation>为控制大小，拼接图的像元为 %1 m，比原图片粗。</translation>
    </message>
    <message>
        <source>Simulating the mission</source>
        <translation>正在模拟任务</translation>
    </message>
    <message>
        <source>&amp;Bookmarks</source>
        <translation>书签(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Bookmark this camera…</source>
        <translation>将当前视角加入书签(&amp;B)…</translation>
    </message>
    <message>
        <source>Ctrl+B</source>
        <translation>Ctrl+B</translation>
    </message>
    <message>
        <source>Bookmark</source>
        <translation>书签</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>名称：</translation>
    </message>
    <message>
        <source>Camera %1</source>
        <translation>视角 %1</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>移除(&amp;R)</translation>
    </message>
    <message>
        <source>An elevation file, or several tiles</source>
        <translation>一个高程文件或多个瓦片</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>About Fieldlight</source>
        <translation>关于 Fieldlight</translation>
    </message>
    <message>
        <source>Fieldlight %1 shows what a maize field looks like for a given leaf chemistry.</source>
        <translation>Fieldlight %1 可显示给定叶片生化组分下玉米田的外观。</translation>
    </message>
    <message>
        <source>Leaf colours follow PROSPECT-D (Féret et al. 2017), and the lighting Miao et al. 2016. Every picture is a simulation.</source>
        <translation>叶色依据 PROSPECT-D（Féret et al. 2017），光照依据 Miao et al. 2016。所有图片均为模拟结果。</translation>
    </message>
    <message>
        <source>Languages other than English are machine-translated.</source>
        <translation>英语以外的语言均为机器翻译。</translation>
    </message>
    <message>
        <source>OpenGL driver: %1</source>
        <translation>OpenGL 驱动程序：%1</translation>
    </message>
    <message>
        <source>Copy a &amp;diagnostic report</source>
        <translation>复制诊断报告(&amp;D)</translation>
    </message>
    <message>
        <source>Copied</source>
        <translation>已复制</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>Drag or use the arrow keys to orbit. Drag with the right button, or use W, A, S and D, to pan. Turn the wheel, or use + and -, to zoom. Drop a file on the window to open it.</source>
        <translation>拖动或用方向键可环绕旋转。按住右键拖动或用 W、A、S、D 可平移。滚动滚轮或用 + 和 - 可缩放。将文件拖入窗口即可打开。</translation>
    </message>
    <message>
        <source>Click a leaf to inspect it, or press Enter for the one in the middle. F6 moves between the view and the panels, and Escape dismisses a message.</source>
        <translation>点击叶片可查看详情，按 Enter 则查看中央的叶片。F6 在视图和面板之间切换，Esc 关闭消息。</translation>
    </message>
    <message>
        <source>While walking, W, A, S and D move, Shift runs, and dragging looks around.</source>
        <translation>步行时，用 W、A、S、D 移动，按 Shift 奔跑，拖动可环顾四周。</translation>
    </message>
    <message>
        <source>&amp;About Fieldlight</source>
        <translation>关于 Fieldlight(&amp;A)</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>%1 (machine-translated)</source>
        <translation>%1（机器翻译）</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>语言(&amp;L)</translation>
    </message>
    <message>
        <source>The language changes when you next start Fieldlight.</source>
        <translation>语言将在下次启动 Fieldlight 时更改。</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>主题(&amp;T)</translation>
    </message>
    <message>
        <source>Light</source>
        <comment>a theme</comment>
        <translation>浅色</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>深色</translation>
    </message>
    <message>
        <source>The field is level, so there is no terrain to export. Open a DEM first.</source>
        <translation>田块为平地，没有可导出的地形。请先打开 DEM。</translation>
    </message>
    <message>
        <source>Full rate</source>
        <translation>全量施氮</translation>
    </message>
    <message>
        <source>Two-thirds rate</source>
        <translation>三分之二施氮量</translation>
    </message>
    <message>
        <source>One-third rate</source>
        <translation>三分之一施氮量</translation>
    </message>
    <message>
        <source>No nitrogen</source>
        <translation>不施氮</translation>
    </message>
    <message>
        <source>It has no effect.</source>
        <translation>它不起作用。</translation>
    </message>
    <message>
        <source>What is varied takes its place.</source>
        <translation>被变动的值取代了它。</translation>
    </message>
    <message>
        <source>--%1 and --%2 would both write this file. Give each its own.</source>
        <translation>--%1 和 --%2 都会写入此文件。请分别指定文件。</translation>
    </message>
    <message>
        <source>TABLE|SCENE [options]</source>
        <translation>表格|场景 [选项]</translation>
    </message>
    <message>
        <source>Measured leaves</source>
        <translation>实测叶片</translation>
    </message>
    <message>
        <source>It is for the sheets of &quot;compare&quot;. A picture has --size.</source>
        <translation>它用于 &quot;compare&quot; 的图版。单张图片请用 --size。</translation>
    </message>
    <message>
        <source>Keeps these leaves in a .fieldlight scene, which is made if need be.</source>
        <translation>将这些叶片保存在 .fieldlight 场景中，必要时新建场景。</translation>
    </message>
    <message>
        <source>It already keeps the table %1, and a scene holds one. Clear that in the window, or use another scene.</source>
        <translation>它已保存表格 %1，而一个场景只能保存一个。请在窗口中清除，或使用另一个场景。</translation>
    </message>
    <message>
        <source>It was made from the old picture, and a GIS would show it in place of the new one. Remove it.</source>
        <translation>它由旧图片生成，GIS 会用它代替新图片显示。请将其删除。</translation>
    </message>
    <message>
        <source>This would replace %1, which is being read. Write somewhere else.</source>
        <translation>这会替换正在读取的 %1。请写到别处。</translation>
    </message>
    <message>
        <source>Some panels are the same picture: %1. What differs between them has no effect in this view.</source>
        <translation>有些分图完全相同：%1。它们之间的差别在此视图中不起作用。</translation>
    </message>
    <message>
        <source>A treatment&apos;s own panel gives it the whole field.</source>
        <translation>每个处理自己的分图将其用于整块田。</translation>
    </message>
    <message>
        <source>The whole plant, from the side</source>
        <translation>整株，侧视</translation>
    </message>
    <message>
        <source>The whole blade</source>
        <translation>整个叶片</translation>
    </message>
    <message>
        <source>The whole crop (%1), from above</source>
        <translation>全部作物（%1），俯视</translation>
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
        <translation>“%1”被变动，因此“%2”不会设定它。</translation>
    </message>
    <message>
        <source>Varying &quot;%1&quot; has no effect.</source>
        <translation>变动“%1”不起作用。</translation>
    </message>
    <message>
        <source>The field with its zones</source>
        <translation>田块及其分区</translation>
    </message>
    <message>
        <source>The trial</source>
        <translation>试验</translation>
    </message>
    <message>
        <source>This should be a line number and cells, with tabs between them. Correct it in a text editor.</source>
        <translation>此处应为行号和单元格，以制表符分隔。请在文本编辑器中更正。</translation>
    </message>
    <message>
        <source>Photographs</source>
        <translation>照片</translation>
    </message>
    <message>
        <source>Only the PROSPECT-D leaf model has it.</source>
        <translation>只有 PROSPECT-D 叶片模型有此项。</translation>
    </message>
    <message>
        <source>Uniform blades have no textures.</source>
        <translation>均匀叶片没有纹理。</translation>
    </message>
    <message>
        <source>It is for the built-in maize, and a mesh has taken its place.</source>
        <translation>它用于内置玉米，而现在已由网格取代。</translation>
    </message>
    <message>
        <source>It is for a plant or canopy mesh, and there is none.</source>
        <translation>它用于植株或冠层网格，而现在没有。</translation>
    </message>
    <message>
        <source>It is for sown rows, and this picture has none.</source>
        <translation>它用于播种行，而此图片中没有。</translation>
    </message>
    <message>
        <source>It is for the leaf view.</source>
        <translation>它用于叶片视图。</translation>
    </message>
    <message>
        <source>It is for an elevation file, and there is none.</source>
        <translation>它用于高程文件，而现在没有。</translation>
    </message>
    <message>
        <source>It is for the sample field, and an elevation file has taken its place.</source>
        <translation>它用于示例田块，而现在已由高程文件取代。</translation>
    </message>
    <message>
        <source>The boundary says where the crop grows.</source>
        <translation>作物的范围由边界决定。</translation>
    </message>
    <message>
        <source>It is for a trial, and no design is chosen.</source>
        <translation>它用于试验，而尚未选择设计。</translation>
    </message>
    <message>
        <source>It is for a trial in randomised blocks.</source>
        <translation>它用于随机区组试验。</translation>
    </message>
    <message>
        <source>The sun&apos;s direction and height are both set by hand.</source>
        <translation>太阳的方位和高度均已手动设定。</translation>
    </message>
    <message>
        <source>It is for path-traced pictures.</source>
        <translation>它用于路径追踪的图片。</translation>
    </message>
    <message>
        <source>There are not two treatments to compare.</source>
        <translation>没有两个可比较的处理。</translation>
    </message>
    <message>
        <source>It is for treatments that are shown beside each other.</source>
        <translation>它用于并排显示的处理。</translation>
    </message>
    <message>
        <source>It is for treatments that are shown under a wipe.</source>
        <translation>它用于以卷帘方式显示的处理。</translation>
    </message>
    <message>
        <source>It is for drones that scout the field.</source>
        <translation>它用于巡田的无人机。</translation>
    </message>
    <message>
        <source>It is for rovers, and there are none.</source>
        <translation>它用于巡田车，而现在没有。</translation>
    </message>
    <message>
        <source>The scene would be larger than %1 MiB, the limit. Clear its measured leaves, or open a smaller table of them.</source>
        <translation>场景将超过 %1 MiB 的上限。请清除实测叶片，或打开较小的表格。</translation>
    </message>
    <message>
        <source>Replace the file?</source>
        <translation>替换文件？</translation>
    </message>
    <message>
        <source>%1 already exists. Do you want to replace it?</source>
        <translation>%1 已存在。要替换它吗？</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Meshes</source>
        <translation>网格</translation>
    </message>
    <message>
        <source>Polygons</source>
        <translation>多边形</translation>
    </message>
    <message>
        <source>Elevation rasters</source>
        <translation>高程栅格</translation>
    </message>
    <message>
        <source>Rasters and points</source>
        <translation>栅格和点</translation>
    </message>
    <message>
        <source>Scenes and exported pictures</source>
        <translation>场景和导出的图片</translation>
    </message>
    <message>
        <source>Scenes</source>
        <translation>场景</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>图版</translation>
    </message>
    <message>
        <source>%1 deficiency</source>
        <translation>缺%1</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>比值</translation>
    </message>
    <message>
        <source>Learns from the rows that have lab values, predicts the others, and reports the cross-validated error.</source>
        <translation>从有实验室数值的行学习，预测其余各行，并报告交叉验证误差。</translation>
    </message>
    <message>
        <source>Also gives each sample&apos;s chlorophyll as a ratio to this one&apos;s. That needs no grey card.</source>
        <translation>同时给出每个样本的叶绿素与此样本的比值。这不需要灰卡。</translation>
    </message>
    <message>
        <source>Date (rows kept together)</source>
        <translation>日期（同组的行）</translation>
    </message>
    <message>
        <source>Photograph</source>
        <translation>照片</translation>
    </message>
    <message>
        <source>The photograph&apos;s grey card or chart</source>
        <translation>照片的灰卡或色卡</translation>
    </message>
    <message>
        <source>Without one, fitting gives only the ratio to a reference leaf in this photograph.</source>
        <translation>没有它，拟合只能给出与此照片中参照叶片的比值。</translation>
    </message>
    <message>
        <source>Rows that stay uncalibrated, as fewer than %1 with lab values were measured in their way: %2.</source>
        <translation>以相同方式测量且有实验室数值的行少于 %1 行，因而未校准的行数：%2。</translation>
    </message>
    <message>
        <source>The intervals allow for differences between laboratories and instruments. Calibrating the fits on your own lab values (--calibrate) narrows them.</source>
        <translation>区间已计入实验室和仪器之间的差异。用您自己的实验室数值校准拟合（--calibrate）可使其变窄。</translation>
    </message>
    <message>
        <source>Samples whose chlorophyll cannot be told, as their photograph has no grey card or colour chart: %1. Mark one, or name a well-fed leaf in the same photograph as the reference (--reference) to get the ratio to it.</source>
        <translation>因照片中没有灰卡或色卡而无法确定叶绿素的样本数：%1。请标出灰卡或色卡，或将同一照片中营养充足的叶片指定为参照（--reference）以得到比值。</translation>
    </message>
    <message>
        <source>row</source>
        <translation>行</translation>
    </message>
    <message>
        <source>date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>plant</source>
        <translation>植株</translation>
    </message>
    <message>
        <source>Calibrated on %1 lab values. Cross-validated in %2 folds by %3: RMSE %L4 µg/cm², with %5% inside their intervals.</source>
        <translation>已用 %1 个实验室数值校准。按%3分 %2 折交叉验证：RMSE %L4 µg/cm²，%5% 落在区间内。</translation>
    </message>
    <message>
        <source>no grey card or chart</source>
        <translation>无灰卡或色卡</translation>
    </message>
    <message>
        <source>%1: on these leaves the model (ΔE00 %L2) does not beat always guessing their mean colour (%L3).</source>
        <translation>%1：对这些叶片，模型（ΔE00 %L2）并不优于总是猜测其平均颜色（%L3）。</translation>
    </message>
    <message>
        <source>Calibrate it before you rely on its colours.</source>
        <translation>在依赖其颜色之前请先校准。</translation>
    </message>
    <message>
        <source>Mean leaf angle</source>
        <translation>平均叶倾角</translation>
    </message>
    <message>
        <source>Of the blades&apos; area, from level. Upright hybrids have more.</source>
        <translation>按叶面积计，相对于水平面。紧凑型杂交种更大。</translation>
    </message>
    <message>
        <source>Bloom</source>
        <translation>蜡粉</translation>
    </message>
    <message>
        <source>The share of the light that wax, hairs and dust scatter as white. The default is that of measured maize leaves.</source>
        <translation>蜡质、茸毛和灰尘散射为白光的比例。默认值来自实测玉米叶片。</translation>
    </message>
    <message>
        <source>Uniform blades have none, and calibrated leaves have their own.</source>
        <translation>均匀叶片没有此项，校准过的叶片已自带。</translation>
    </message>
    <message>
        <source>Well fed (SPAD 56)</source>
        <translation>营养充足（SPAD 56）</translation>
    </message>
    <message>
        <source>There is no coordinate system, so that of the terrain or the boundary will be taken.</source>
        <translation>没有坐标系，将采用地形或边界的坐标系。</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>面积</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>图层</translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation>属性</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 至 %2</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>点</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Bands</source>
        <translation>波段</translation>
    </message>
    <message>
        <source>Pixels</source>
        <translation>像素</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>颜色</translation>
    </message>
    <message>
        <source>It is %1.</source>
        <translation>这是%1。</translation>
    </message>
    <message>
        <source>Says what a file is, what was assumed of it, and what it can be used for.</source>
        <translation>说明文件是什么、对它作了哪些假定，以及它的用途。</translation>
    </message>
    <message>
        <source>How many of a 16-bit picture&apos;s bits are in use. Default: the fewest that hold its brightest pixel.</source>
        <translation>16 位图片实际使用的位数。默认：能容纳最亮像素的最少位数。</translation>
    </message>
    <message>
        <source>Its part &quot;%1&quot; is damaged or cut short. Copy or download it again.</source>
        <translation>其中的“%1”已损坏或不完整。请重新复制或下载。</translation>
    </message>
    <message>
        <source>Spectra</source>
        <translation>光谱</translation>
    </message>
    <message>
        <source>Tables and spectra</source>
        <translation>表格和光谱</translation>
    </message>
    <message>
        <source>Elevation rasters and points</source>
        <translation>高程栅格和点</translation>
    </message>
    <message>
        <source>This is not a whole picture (%1). Use JPEG, PNG, TIFF, WebP or HEIC.</source>
        <translation>这不是完整的图片（%1）。请使用 JPEG、PNG、TIFF、WebP 或 HEIC。</translation>
    </message>
    <message>
        <source>It has more than %1 points, the limit. Clip it to your area, or thin it.</source>
        <translation>点数超过上限 %1。请裁剪到所需区域或抽稀。</translation>
    </message>
    <message>
        <source>zone %1</source>
        <translation>分区 %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has words in place of numbers (%2 of %3), which are left out. The first is at %4.</source>
        <translation>“%1”中有文字而非数字（%3 个中的 %2 个），已略去。第一个在%4。</translation>
    </message>
    <message>
        <source>%1 m east and %2 m north of the terrain&apos;s centre</source>
        <translation>地形中心以东 %1 m、以北 %2 m 处</translation>
    </message>
    <message>
        <source>The points lie on the terrain only with longitude and latitude the other way round, so they are swapped.</source>
        <translation>只有对调经纬度后这些点才落在地形上，因此已对调。</translation>
    </message>
    <message>
        <source>%1 points lie far from the rest, and are left out.</source>
        <translation>有 %1 个点远离其余各点，已略去。</translation>
    </message>
    <message>
        <source>The zones&apos; &quot;%1&quot; is not taken for nitrogen, as they say &quot;%2&quot;.</source>
        <translation>分区的“%1”未当作氮，因为其中写着“%2”。</translation>
    </message>
    <message>
        <source>The zones&apos; &quot;%1&quot; is not taken for nitrogen: at up to %2, it is more likely of seed or lime.</source>
        <translation>分区的“%1”未当作氮：最高达 %2，更可能是种子或石灰用量。</translation>
    </message>
    <message>
        <source>The zones&apos; &quot;%1&quot; is not used: it could be a soil test, where more is better, or a severity, where more is worse.</source>
        <translation>未使用分区的“%1”：它可能是土壤测试值（越高越好），也可能是严重度（越高越差）。</translation>
    </message>
    <message>
        <source>The tiles state different height units. Each is read in its own.</source>
        <translation>各图幅的高度单位不同，已分别按各自单位读取。</translation>
    </message>
    <message>
        <source>Some tiles state no height unit, and are read in that of the others (%1).</source>
        <translation>部分图幅未注明高度单位，已按其他图幅的单位（%1）读取。</translation>
    </message>
    <message>
        <source>The colours are read as heights, in the Terrain-RGB code.</source>
        <translation>颜色按 Terrain-RGB 编码读作高度。</translation>
    </message>
    <message>
        <source>Of its %1 bands, the first is read as heights. For another, write FILE#BAND.</source>
        <translation>共 %1 个波段，第一个读作高度。如需其他波段，请写 FILE#BAND。</translation>
    </message>
    <message>
        <source>The zip holds %1 rasters, and only %2 is read. For another, write FILE#NAME. To join tiles, unpack them into a folder.</source>
        <translation>压缩包含 %1 个栅格，只读取 %2。如需其他栅格，请写 FILE#NAME。要拼接图幅，请解压到文件夹。</translation>
    </message>
    <message>
        <source>%1 cells are outliers, %2 m or more from all other ground: one is %3 m, at column %4 and row %5.</source>
        <translation>有 %1 个像元异常，与其余地面相差 %2 m 以上：其中一个为 %3 m，位于第 %4 列第 %5 行。</translation>
    </message>
    <message>
        <source>They are treated as nodata.</source>
        <translation>已按无数据处理。</translation>
    </message>
    <message>
        <source>They are kept. If they are spikes, as over water, mark them as nodata in a GIS.</source>
        <translation>已保留。若是尖刺（如水面上的），请在 GIS 中标为无数据。</translation>
    </message>
    <message>
        <source>No column of these points is called elevation, altitude or z. Name the heights as FILE#COLUMN, or use the points to drive the leaves (--drive).</source>
        <translation>这些点没有名为 elevation、altitude 或 z 的列。请用 FILE#COLUMN 指定高度，或用这些点驱动叶片（--drive）。</translation>
    </message>
    <message>
        <source>A combine&apos;s heights scatter from pass to pass, so they are averaged over %1 m.</source>
        <translation>收割机各趟测得的高度有偏差，因此按 %1 m 取平均。</translation>
    </message>
    <message>
        <source>The points with heights are too few, or lie in a line, so they make no ground. Use points from all over the field.</source>
        <translation>有高度的点太少或位于一条直线上，无法构成地面。请使用遍布田块的点。</translation>
    </message>
    <message>
        <source>The ground is gridded from &quot;%1&quot; at %2 points.</source>
        <translation>地面由 %2 个点的“%1”网格化而成。</translation>
    </message>
    <message>
        <source>The heights have no unit. A yield monitor&apos;s are often feet: if so, set the height unit (--z-unit ft).</source>
        <translation>高度没有单位。产量监测仪常用英尺：若是如此，请设定高度单位（--z-unit ft）。</translation>
    </message>
    <message>
        <source>The heights are taken as feet, as Ag Leader writes them (--z-unit).</source>
        <translation>高度按 Ag Leader 的写法视为英尺（--z-unit）。</translation>
    </message>
    <message>
        <source>an elevation model</source>
        <translation>高程模型</translation>
    </message>
    <message>
        <source>as the terrain (--dem)</source>
        <translation>作为地形（--dem）</translation>
    </message>
    <message>
        <source>a 3D mesh</source>
        <translation>三维网格</translation>
    </message>
    <message>
        <source>as a plant or a canopy (--plant, --canopy)</source>
        <translation>作为植株或冠层（--plant、--canopy）</translation>
    </message>
    <message>
        <source>a boundary</source>
        <translation>边界</translation>
    </message>
    <message>
        <source>as the boundary (--boundary)</source>
        <translation>作为边界（--boundary）</translation>
    </message>
    <message>
        <source>the polygons of zones</source>
        <translation>分区多边形</translation>
    </message>
    <message>
        <source>as zones (--zones)</source>
        <translation>作为分区（--zones）</translation>
    </message>
    <message>
        <source>a map of values</source>
        <translation>数值图</translation>
    </message>
    <message>
        <source>to vary the leaves over the field (--drive)</source>
        <translation>使叶片在田间变化（--drive）</translation>
    </message>
    <message>
        <source>an aerial image</source>
        <translation>航空影像</translation>
    </message>
    <message>
        <source>as the aerial image (--aerial)</source>
        <translation>作为航空影像（--aerial）</translation>
    </message>
    <message>
        <source>a table of leaf colours</source>
        <translation>叶色表</translation>
    </message>
    <message>
        <source>as measured leaves (validate, fit)</source>
        <translation>作为实测叶片（validate、fit）</translation>
    </message>
    <message>
        <source>a photograph</source>
        <translation>照片</translation>
    </message>
    <message>
        <source>to measure leaf colours (photo)</source>
        <translation>测量叶色（photo）</translation>
    </message>
    <message>
        <source>a scene</source>
        <translation>场景</translation>
    </message>
    <message>
        <source>as a scene, by opening it</source>
        <translation>作为场景打开</translation>
    </message>
    <message>
        <source>a colour picture</source>
        <translation>彩色图片</translation>
    </message>
    <message>
        <source>lidar points</source>
        <translation>激光雷达点</translation>
    </message>
    <message>
        <source>a spectrometer&apos;s file</source>
        <translation>光谱仪文件</translation>
    </message>
    <message>
        <source>a colour picture of the land</source>
        <translation>地面的彩色图片</translation>
    </message>
    <message>
        <source>a colour picture of an index, without its values</source>
        <translation>不含数值的指数彩色图</translation>
    </message>
    <message>
        <source>a multispectral map</source>
        <translation>多光谱图</translation>
    </message>
    <message>
        <source>a map of an index</source>
        <translation>指数图</translation>
    </message>
    <message>
        <source>a set of points</source>
        <translation>一组点</translation>
    </message>
    <message>
        <source>a set of polygons</source>
        <translation>一组多边形</translation>
    </message>
    <message>
        <source>Use it %1.</source>
        <translation>可用它%1。</translation>
    </message>
    <message>
        <source>, or </source>
        <translation>，或</translation>
    </message>
    <message>
        <source>This is %1, not %2.</source>
        <translation>这是%1，不是%2。</translation>
    </message>
    <message>
        <source>The wavelengths are read as micrometres.</source>
        <translation>波长按微米读取。</translation>
    </message>
    <message>
        <source>It says that it is not sRGB, but has no profile, so it is read as sRGB. Export it with its profile, or mark a colour chart.</source>
        <translation>它声明不是 sRGB，但没有配置文件，因此按 sRGB 读取。请连同配置文件导出，或标出色卡。</translation>
    </message>
    <message>
        <source>sRGB (assumed)</source>
        <translation>sRGB（假定）</translation>
    </message>
    <message>
        <source>its own profile</source>
        <translation>自带配置文件</translation>
    </message>
    <message>
        <source>The picture uses a small part of its 16-bit range: its brightest value is %1. It is read as %2-bit. If that is wrong, give the depth (--bits).</source>
        <translation>图片只用了 16 位范围的一小部分：最亮值为 %1。已按 %2 位读取。若有误，请指定位深（--bits）。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2, which is taken to mark a missing value.</source>
        <translation>“%1”为 %2，视为缺失值标记。</translation>
    </message>
    <message>
        <source>The sheet &quot;%1&quot; is joined to it by the leaves&apos; names, for %2 of %3 leaves.</source>
        <translation>工作表“%1”已按叶片名称并入，涉及 %3 片叶中的 %2 片。</translation>
    </message>
    <message>
        <source>No sample is called &quot;%1&quot;. Use a name from the id column.</source>
        <translation>没有名为“%1”的样本。请使用 id 列中的名称。</translation>
    </message>
    <message>
        <source>The colours are read as transmittance, after &quot;%1&quot;.</source>
        <translation>依据“%1”，颜色按透射率读取。</translation>
    </message>
    <message>
        <source>The values are of absorbed light, which gives no colour. Export reflectance or transmittance.</source>
        <translation>这些数值是吸收的光，无法得出颜色。请导出反射率或透射率。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and the columns numbered like it are averaged.</source>
        <translation>“%1”及同样编号的各列已取平均。</translation>
    </message>
    <message>
        <source>%1 has no unit, and is too high for a fraction, so it is read as %2.</source>
        <translation>%1没有单位，且数值过高不可能是小数，因此按 %2 读取。</translation>
    </message>
    <message>
        <source>%1 more columns are in doubt. &quot;info&quot; lists how each is read.</source>
        <translation>另有 %1 列存疑。“info”会列出每列的读法。</translation>
    </message>
    <message>
        <source>Rows that sum up others are no leaves, and are left out: %1 in all (%2).</source>
        <translation>汇总行不是叶片，已略去：共 %1 行（%2）。</translation>
    </message>
    <message>
        <source>An earlier row has the same name.</source>
        <translation>前面已有同名的行。</translation>
    </message>
    <message>
        <source>The wavelengths run down the rows.</source>
        <translation>波长沿各行向下排列。</translation>
    </message>
    <message>
        <source>%1 values repeat a leaf&apos;s wavelength, and the first of each is used. Add a column that tells the measurements apart.</source>
        <translation>有 %1 个值重复了某片叶的波长，均取第一个。请添加一列以区分各次测量。</translation>
    </message>
    <message>
        <source>These columns are no leaves, and are left out: %1.</source>
        <translation>以下各列不是叶片，已略去：%1。</translation>
    </message>
    <message>
        <source>The mesh is compressed with %1. Export it again without compression.</source>
        <translation>网格使用了 %1 压缩。请不加压缩重新导出。</translation>
    </message>
    <message>
        <source>The mesh lies so far from its origin that its coordinates are rounded to about %1 units, which spoils its shape. Export it as OBJ, or move it to the origin.</source>
        <translation>网格离原点太远，坐标被舍入到约 %1 个单位，形状因此受损。请导出为 OBJ，或将其移到原点。</translation>
    </message>
    <message>
        <source>To choose, write FILE#BAND with one of: %1.</source>
        <translation>如需选择，请写 FILE#BAND，可选：%1。</translation>
    </message>
    <message>
        <source>It has %1 bands, and does not say which holds the values.</source>
        <translation>它有 %1 个波段，但未说明哪个是所需数值。</translation>
    </message>
    <message>
        <source>For the NDVI of bands 5 and 3, write FILE#NDVI(5,3).</source>
        <translation>如需波段 5 和 3 的 NDVI，请写 FILE#NDVI(5,3)。</translation>
    </message>
    <message>
        <source>Of its %1 bands, &quot;%2&quot; is used.</source>
        <translation>共 %1 个波段，使用“%2”。</translation>
    </message>
    <message>
        <source>This is a colour picture of an index, and its values cannot be read from the colours. Export the index itself, as a GeoTIFF with one band.</source>
        <translation>这是指数的彩色图，无法从颜色读出数值。请将指数本身导出为单波段 GeoTIFF。</translation>
    </message>
    <message>
        <source>It is a colour picture with a palette. The palette&apos;s numbers are used, and may not rise with the values.</source>
        <translation>这是带调色板的彩色图。使用的是调色板编号，未必随数值递增。</translation>
    </message>
    <message>
        <source>Its one band has no name, and is taken to be &quot;%1&quot;.</source>
        <translation>唯一的波段没有名称，视为“%1”。</translation>
    </message>
    <message>
        <source>It has no band &quot;%1&quot;, nor the bands to make that of. Choose one of: %2.</source>
        <translation>它没有波段“%1”，也没有可计算它的波段。请从中选择：%2。</translation>
    </message>
    <message>
        <source>It has no blue band, so the red one stands in for it.</source>
        <translation>没有蓝色波段，以红色波段代替。</translation>
    </message>
    <message>
        <source>Its bands are not named red, green and blue, so the first three are shown as those.</source>
        <translation>波段未命名为红、绿、蓝，因此前三个按此显示。</translation>
    </message>
    <message>
        <source>Part of the workbook could not be read (%1). Save it as XLSX or CSV.</source>
        <translation>工作簿的一部分无法读取（%1）。请另存为 XLSX 或 CSV。</translation>
    </message>
    <message>
        <source>Reflectance and transmittance files cannot be read together. Put each kind in a folder of its own.</source>
        <translation>反射率和透射率文件不能一起读取。请分别放入各自的文件夹。</translation>
    </message>
    <message>
        <source>The folder holds no .asd, .sig or .sed files. Choose a table, or a folder of spectra.</source>
        <translation>文件夹中没有 .asd、.sig 或 .sed 文件。请选择表格或光谱文件夹。</translation>
    </message>
    <message>
        <source>Only .asd, .sig and .sed files can be read together. Give a table by itself.</source>
        <translation>只有 .asd、.sig 和 .sed 文件可以一起读取。表格请单独提供。</translation>
    </message>
    <message>
        <source>It holds counts or radiance with no white reference, so a leaf&apos;s reflectance is not known. Export it as reflectance from the instrument&apos;s program.</source>
        <translation>其中是没有白板参考的计数或辐亮度，无法得知叶片反射率。请在仪器软件中导出为反射率。</translation>
    </message>
    <message>
        <source>The spectrum is cut short. Copy the file from the instrument again.</source>
        <translation>光谱不完整。请从仪器重新复制文件。</translation>
    </message>
    <message>
        <source>The spectrum does not cover 450 to 680 nm, which a colour needs. If the instrument does, the file is cut short: copy it again.</source>
        <translation>光谱未覆盖颜色所需的 450 至 680 nm。若仪器能覆盖，则文件不完整：请重新复制。</translation>
    </message>
    <message>
        <source>There are %1 such rows, on lines %2</source>
        <translation>这样的行共 %1 行，行号 %2</translation>
    </message>
    <message>
        <source>The colours are for illuminant %1, and are read as if for D65. Export them for D65.</source>
        <translation>颜色对应光源 %1，但按 D65 读取。请按 D65 导出。</translation>
    </message>
    <message>
        <source>The words in brackets in &quot;%1&quot; are not understood, so it is read as: %2. If that is wrong, say what it holds (--column).</source>
        <translation>无法理解“%1”括号中的文字，因此读作：%2。若有误，请说明其内容（--column）。</translation>
    </message>
    <message>
        <source>Reflectance or transmittance</source>
        <translation>反射率或透射率</translation>
    </message>
    <message>
        <source>CCI, as chlorophyll</source>
        <translation>CCI，换算为叶绿素</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%2 个中的 %1 个</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has marks for no value (%2), which are left out. The first is %3, at %4.</source>
        <translation>“%1”含缺失值标记（%2），已略去。第一个是 %3，在%4。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has values that no leaf has (%2), which are left out. The first is %3, at %4.</source>
        <translation>“%1”含叶片不可能有的值（%2），已略去。第一个是 %3，在%4。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has outliers (%2), which are left out. The first is %3, at %4.</source>
        <translation>“%1”含异常值（%2），已略去。第一个是 %3，在%4。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has outliers (%2), which do not count towards its range. The first is %3, at %4.</source>
        <translation>“%1”含异常值（%2），不计入其范围。第一个是 %3，在%4。</translation>
    </message>
    <message>
        <source>R, G and B are not used: a MultispeQ counts the ambient light in them, and not the leaf&apos;s colour.</source>
        <translation>未使用 R、G、B：MultispeQ 在其中记录的是环境光，而非叶色。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not used: a leaf clip gives an index of absorbance there, and not an amount.</source>
        <translation>未使用“%1”：叶夹在此给出的是吸光度指数，而非含量。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not used, as its number may be a date or a stage. To use it, say what it holds (--column).</source>
        <translation>未使用“%1”，因为其编号可能是日期或生育期。如需使用，请说明其内容（--column）。</translation>
    </message>
    <message>
        <source>A wavelength has two columns, and the first is used. If the second is transmittance, put T before its headers.</source>
        <translation>某个波长有两列，使用第一列。若第二列是透射率，请在其表头前加 T。</translation>
    </message>
    <message>
        <source>It could as well be mg/m².</source>
        <translation>它也可能是 mg/m²。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not used: it has no unit, and is too low for µg/cm². It may be a ratio, or mg/g. Put the unit in its header.</source>
        <translation>未使用“%1”：它没有单位，且对 µg/cm² 而言过低，可能是比值或 mg/g。请在表头注明单位。</translation>
    </message>
    <message>
        <source>Its grid has cells of no size. Export the task again.</source>
        <translation>其网格的单元没有大小。请重新导出任务。</translation>
    </message>
    <message>
        <source>Its grid could not be outlined (%1). Export the task with coarser cells.</source>
        <translation>无法勾出其网格的轮廓（%1）。请用更大的单元导出任务。</translation>
    </message>
    <message>
        <source>The task needs %1, which is not beside it. Bring the whole TASKDATA folder, or its zip.</source>
        <translation>任务需要 %1，但它不在旁边。请提供整个 TASKDATA 文件夹或其压缩包。</translation>
    </message>
    <message>
        <source>The task is damaged or cut short (%1). Export it again.</source>
        <translation>任务已损坏或不完整（%1）。请重新导出。</translation>
    </message>
    <message>
        <source>A %1 element has &quot;%2&quot; for %3, which cannot be. Export the task again.</source>
        <translation>某个 %1 元素的 %3 为“%2”，这不可能。请重新导出任务。</translation>
    </message>
    <message>
        <source>The grid %1 does not match its description, or is cut short. Export the task again.</source>
        <translation>网格 %1 与其描述不符或不完整。请重新导出任务。</translation>
    </message>
    <message>
        <source>These are lidar points compressed as LAZ. Convert them to LAS, in QGIS or CloudCompare for example.</source>
        <translation>这是压缩为 LAZ 的激光雷达点。请转换为 LAS，例如用 QGIS 或 CloudCompare。</translation>
    </message>
    <message>
        <source>The LAS file is empty, damaged or cut short. Copy or download it again.</source>
        <translation>LAS 文件为空、已损坏或不完整。请重新复制或下载。</translation>
    </message>
    <message>
        <source>No point is classed as ground, so all are used. Any crop, trees or buildings count as ground.</source>
        <translation>没有点被分类为地面，因此全部使用。作物、树木和建筑都会算作地面。</translation>
    </message>
    <message>
        <source>Of %1 points, the %2 that are classed as ground are used.</source>
        <translation>%1 个点中，使用分类为地面的 %2 个。</translation>
    </message>
    <message>
        <source>The points are thinned to one in %1.</source>
        <translation>点已抽稀为每 %1 个取一个。</translation>
    </message>
    <message>
        <source>There is no header. The columns are read as Ag Leader&apos;s advanced text export.</source>
        <translation>没有表头。各列按 Ag Leader 高级文本导出格式读取。</translation>
    </message>
    <message>
        <source>There is no header. Column %1 is read as east, and column %2 as north.</source>
        <translation>没有表头。第 %1 列读作东坐标，第 %2 列读作北坐标。</translation>
    </message>
    <message>
        <source>The row has more cells than the header, and is left out. Look for a stray separator.</source>
        <translation>该行的单元格多于表头，已略去。请查找多余的分隔符。</translation>
    </message>
    <message>
        <source>The latitudes are beyond 90°, so the two columns are taken to be swapped.</source>
        <translation>纬度超过 90°，因此视为两列写反了。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is read as latitude, then longitude.</source>
        <translation>“%1”按先纬度、后经度读取。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is read as longitude, then latitude.</source>
        <translation>“%1”按先经度、后纬度读取。</translation>
    </message>
    <message>
        <source>No row has a usable position under &quot;%1&quot; and &quot;%2&quot;. Write degrees like -93.7237 or 93.7237 W, or head the columns x and y if they are metres.</source>
        <translation>“%1”和“%2”下没有可用的位置。请将度数写成 -93.7237 或 93.7237 W；若单位是米，请将列命名为 x 和 y。</translation>
    </message>
    <message>
        <source>point %1</source>
        <translation>第 %1 个点</translation>
    </message>
    <message>
        <source>%1 of %2 points have no value for &quot;%3&quot;.</source>
        <translation>%2 个点中有 %1 个没有“%3”的值。</translation>
    </message>
    <message>
        <source>These polygons lie within another, and are left unsown as obstacles: %1.</source>
        <translation>以下多边形位于另一个之内，作为障碍物不播种：%1。</translation>
    </message>
    <message>
        <source>These polygons lie within another, and are sown: %1. To leave one out, call it &quot;obstacle&quot;.</source>
        <translation>以下多边形位于另一个之内，仍会播种：%1。如需排除，请命名为“obstacle”。</translation>
    </message>
    <message>
        <source>The layer &quot;%1&quot; is read, and not: %2. To choose one, write FILE#LAYER.</source>
        <translation>读取图层“%1”，未读取：%2。如需选择，请写 FILE#LAYER。</translation>
    </message>
    <message>
        <source>These layers are read together: %1. To choose one, write FILE#LAYER.</source>
        <translation>以下图层一起读取：%1。如需选择，请写 FILE#LAYER。</translation>
    </message>
    <message>
        <source>%1 features of &quot;%2&quot; are not points, and are left out.</source>
        <translation>“%2”中有 %1 个要素不是点，已略去。</translation>
    </message>
    <message>
        <source>%1 features of &quot;%2&quot; are not polygons, and are left out.</source>
        <translation>“%2”中有 %1 个要素不是多边形，已略去。</translation>
    </message>
    <message>
        <source>This is not a whole GeoJSON, shapefile, GeoPackage, KML or ISOXML file. A shapefile needs its .shx, .dbf and .prj beside it.</source>
        <translation>这不是完整的 GeoJSON、shapefile、GeoPackage、KML 或 ISOXML 文件。shapefile 旁需要有 .shx、.dbf 和 .prj。</translation>
    </message>
    <message>
        <source>A floor, slab or pot under the plants is left out.</source>
        <translation>已去除植株下方的地板、底座或花盆。</translation>
    </message>
    <message>
        <source>At most %1 things can drive the leaves. Remove one.</source>
        <translation>最多只能有 %1 项驱动叶片。请移除一项。</translation>
    </message>
    <message>
        <source>The names in a scene are written in small letters. Correct them in a text editor.</source>
        <translation>场景中的名称须为小写。请在文本编辑器中更正。</translation>
    </message>
    <message>
        <source>This looks like a surface model (DSM) with the crop on it, so maize would be sown on top of the canopy. Use a terrain model (DTM), or a flight over bare soil.</source>
        <translation>这像是带作物的表面模型（DSM），玉米会被种在冠层之上。请使用地形模型（DTM）或裸土时的航测。</translation>
    </message>
    <message>
        <source>The coordinate system looks wrong: it is &quot;%1&quot;, but the coordinates are plainly degrees. They are taken as WGS 84.</source>
        <translation>坐标系似乎有误：标为“%1”，但坐标明显是度。已按 WGS 84 处理。</translation>
    </message>
    <message>
        <source>The points have no coordinate system, and are taken to be in metres. To give one, write it like EPSG:32615 in a line above the header.</source>
        <translation>这些点没有坐标系，按米处理。如需指定，请在表头上方一行写上 EPSG:32615 之类。</translation>
    </message>
    <message>
        <source>The terrain has no coordinate system. Its coordinates fit this file&apos;s UTM zone (%1), which is taken.</source>
        <translation>地形没有坐标系。其坐标符合此文件所在的 UTM 带（%1），已采用。</translation>
    </message>
    <message>
        <source>The coordinate system looks wrong. The coordinates are taken as longitude and latitude.</source>
        <translation>坐标系似乎有误。坐标按经纬度处理。</translation>
    </message>
    <message>
        <source>There is no coordinate system, so that of the field&apos;s outline is taken.</source>
        <translation>没有坐标系，因此采用田块轮廓的坐标系。</translation>
    </message>
    <message>
        <source>There is no coordinate system. The coordinates fit the field&apos;s UTM zone (%1), which is taken.</source>
        <translation>没有坐标系。坐标符合田块所在的 UTM 带（%1），已采用。</translation>
    </message>
    <message>
        <source>Column:</source>
        <translation>列：</translation>
    </message>
    <message>
        <source>Layer:</source>
        <translation>图层：</translation>
    </message>
    <message>
        <source>Band or index:</source>
        <translation>波段或指数：</translation>
    </message>
    <message>
        <source>There is no sheet &quot;%1&quot;. Choose one of: %2.</source>
        <translation>没有工作表“%1”。请从中选择：%2。</translation>
    </message>
    <message>
        <source>There is no layer &quot;%1&quot;. Choose one of: %2.</source>
        <translation>没有图层“%1”。请从中选择：%2。</translation>
    </message>
    <message>
        <source>Give --vary or --guide, not both.</source>
        <translation>--vary 和 --guide 只能给出一个。</translation>
    </message>
    <message>
        <source>ear leaf</source>
        <translation>穗位叶</translation>
    </message>
    <message>
        <source>top collar</source>
        <translation>最上展开叶</translation>
    </message>
    <message>
        <source>The pictures are simulated, and are no diagnosis. Only nitrogen&apos;s extent is tied to measurements; the others follow the descriptions in extension guides.</source>
        <translation>图片为模拟所得，不能作为诊断。只有缺氮的程度与实测数据挂钩，其余依据农技推广手册的描述。</translation>
    </message>
    <message>
        <source>Tell it by: %1</source>
        <translation>区分要点：%1</translation>
    </message>
    <message>
        <source>Confirm it: %1</source>
        <translation>确认方法：%1</translation>
    </message>
    <message>
        <source>The V runs down the midrib of the oldest leaves, and the whole plant is pale.</source>
        <translation>V 形沿最老叶片的中脉向下延伸，全株发黄。</translation>
    </message>
    <message>
        <source>A tissue test for N, or SPAD against a well-fed strip; a soil nitrate test.</source>
        <translation>叶片氮含量测定，或与氮充足条带比较 SPAD；土壤硝态氮测定。</translation>
    </message>
    <message>
        <source>Purple with no stripes and little yellow, on a dark green, stunted plant.</source>
        <translation>紫色，无条纹，少见黄化，植株深绿而矮小。</translation>
    </message>
    <message>
        <source>A tissue test and a soil test for P. Cold soil and some hybrids also give purple.</source>
        <translation>叶片和土壤磷测定。土温低和某些杂交种也会发紫。</translation>
    </message>
    <message>
        <source>The margins of the oldest leaves scorch, while the midrib zone stays green.</source>
        <translation>最老叶片的叶缘焦枯，中脉附近保持绿色。</translation>
    </message>
    <message>
        <source>A tissue test and a soil test for K.</source>
        <translation>叶片和土壤钾测定。</translation>
    </message>
    <message>
        <source>The stripes are on the oldest leaves, and the youngest stay green.</source>
        <translation>条纹出现在最老的叶片上，新叶保持绿色。</translation>
    </message>
    <message>
        <source>A tissue test for Mg; soil pH, which is usually low.</source>
        <translation>叶片镁测定；土壤 pH，通常偏低。</translation>
    </message>
    <message>
        <source>The youngest leaves are the palest, evenly and with no V.</source>
        <translation>新叶最淡，黄化均匀，没有 V 形。</translation>
    </message>
    <message>
        <source>A tissue test for S, with its ratio of N to S.</source>
        <translation>叶片硫测定及氮硫比。</translation>
    </message>
    <message>
        <source>A broad white band beside the midrib, near the stem only; the plant is short.</source>
        <translation>中脉旁有宽白带，仅见于近茎处；植株矮。</translation>
    </message>
    <message>
        <source>A tissue test and a soil test for Zn.</source>
        <translation>叶片和土壤锌测定。</translation>
    </message>
    <message>
        <source>Sharp, unbroken stripes run the whole length of the youngest leaves.</source>
        <translation>清晰连续的条纹贯穿新叶全长。</translation>
    </message>
    <message>
        <source>Soil pH, which is usually above 7.5; a tissue test of washed leaves.</source>
        <translation>土壤 pH，通常高于 7.5；用洗净的叶片做测定。</translation>
    </message>
    <message>
        <source>The streaks are faint and broken, on young and middle leaves.</source>
        <translation>条纹浅而断续，见于新叶和中部叶。</translation>
    </message>
    <message>
        <source>A tissue test for Mn; soil pH and organic matter, which are usually high.</source>
        <translation>叶片锰测定；土壤 pH 和有机质，通常偏高。</translation>
    </message>
    <message>
        <source>Sharp white spots in rows on the youngest leaves, whose tips wither.</source>
        <translation>新叶上有成行的清晰白斑，叶尖枯萎。</translation>
    </message>
    <message>
        <source>A tissue test for B.</source>
        <translation>叶片硼测定。</translation>
    </message>
    <message>
        <source>Drought</source>
        <translation>干旱</translation>
    </message>
    <message>
        <source>Blades roll inward and stand up, most of all at the top. The oldest leaves fire: they dry back from the tip with little yellow.</source>
        <translation>叶片内卷、直立，顶部最明显。最老的叶片自叶尖干枯，少见黄化。</translation>
    </message>
    <message>
        <source>The blades are rolled and upright, and old ones dry across their whole width.</source>
        <translation>叶片卷曲直立，老叶整个宽度一起干枯。</translation>
    </message>
    <message>
        <source>Dig or probe for soil water. Blades that are still rolled in the morning are short of it.</source>
        <translation>挖土或探测土壤水分。早晨叶片仍卷曲即为缺水。</translation>
    </message>
    <message>
        <source>Blades wither and roll</source>
        <translation>叶片枯萎和卷曲</translation>
    </message>
    <message>
        <source>Switch this off to compare colours on blades of one shape.</source>
        <translation>关闭后可在形状相同的叶片上比较颜色。</translation>
    </message>
    <message>
        <source>The leaf, plant and plate views do not show the field.</source>
        <translation>叶片、植株和图版视图不显示田块。</translation>
    </message>
    <message>
        <source>The leaf and plate views have a lamp, and no sky.</source>
        <translation>叶片和图版视图使用灯光，没有天空。</translation>
    </message>
    <message>
        <source>It is for the leaf and plate views.</source>
        <translation>用于叶片和图版视图。</translation>
    </message>
    <message>
        <source>It is for the leaf, plant and plate views.</source>
        <translation>用于叶片、植株和图版视图。</translation>
    </message>
    <message>
        <source>Plate</source>
        <translation>图版</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>背景</translation>
    </message>
    <message>
        <source>Behind a plate, a plant or a leaf. Automatic is white, soil and dark grey.</source>
        <translation>图版、植株或叶片的背景。自动时依次为白色、土壤和深灰。</translation>
    </message>
    <message>
        <source>Soil</source>
        <translation>土壤</translation>
    </message>
    <message>
        <source>White</source>
        <translation>白色</translation>
    </message>
    <message>
        <source>Black</source>
        <translation>黑色</translation>
    </message>
    <message>
        <source>In the leaf and plate views.</source>
        <translation>用于叶片和图版视图。</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>鉴别指南</translation>
    </message>
    <message>
        <source>Makes the sheet a page that shows this disorder beside its look-alikes.</source>
        <translation>将图生成为一页，并列显示该症状及其相似症状。</translation>
    </message>
    <message>
        <source>This is no kind of file that Fieldlight knows, or it is damaged. Bring a raster, polygons, points, a table, a spectrum, a photograph, a mesh or a scene.</source>
        <translation>这不是 Fieldlight 认识的文件类型，或已损坏。请提供栅格、多边形、点、表格、光谱、照片、网格或场景。</translation>
    </message>
    <message>
        <source>Or end it in %1.</source>
        <translation>也可以 %1 结尾。</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>小区</translation>
    </message>
    <message>
        <source>The ear leaf (leaf %1):</source>
        <translation>穗位叶（第 %1 叶）：</translation>
    </message>
    <message>
        <source>The top collared leaf (leaf %1):</source>
        <translation>最上部展开叶（第 %1 叶）：</translation>
    </message>
    <message>
        <source>Sufficiency</source>
        <translation>充足度</translation>
    </message>
    <message>
        <source>[SCENE] [FILE...] -o OUT.pdf [options]</source>
        <translation>[场景] [文件...] -o 输出.pdf [选项]</translation>
    </message>
    <message>
        <source>Draws a one-page map of the field, with its zones, areas and a legend.</source>
        <translation>绘制一页田块地图，含分区、面积和图例。</translation>
    </message>
    <message>
        <source>The PDF to write.</source>
        <translation>要写入的 PDF。</translation>
    </message>
    <message>
        <source>Nitrogen severity</source>
        <translation>缺氮程度</translation>
    </message>
    <message>
        <source>Treatment means</source>
        <translation>各处理均值</translation>
    </message>
    <message>
        <source>This scene has no drone flight. Name a drone map or a table of band means.</source>
        <translation>此场景没有无人机航拍。请指定无人机影像或波段均值表。</translation>
    </message>
    <message>
        <source>A table&apos;s means are made already, so it takes no outlines.</source>
        <translation>表格中的均值已算好，不需要轮廓。</translation>
    </message>
    <message>
        <source>The plots&apos; outlines, in any coordinate system.</source>
        <translation>小区轮廓，可用任意坐标系。</translation>
    </message>
    <message>
        <source>Writes .csv, .xlsx, .gpkg, or the report as .pdf. Repeatable.</source>
        <translation>写入 .csv、.xlsx、.gpkg，或 .pdf 报告。可重复。</translation>
    </message>
    <message>
        <source>Writes the report.</source>
        <translation>写入报告。</translation>
    </message>
    <message>
        <source>Saves a scene with the flight, and its plots as zones.</source>
        <translation>保存含此航拍的场景，并以其小区为分区。</translation>
    </message>
    <message>
        <source>It is for the page that &quot;map&quot; draws.</source>
        <translation>它用于“map”绘制的页面。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; set the same thing, so one would undo the other. Drive only one of them.</source>
        <translation>“%1”和“%2”设置的是同一项，会相互抵消。请只驱动其中一个。</translation>
    </message>
    <message>
        <source>Sets a leaf or deficiency value over the field, through a curve, as in nitrogen=Rate@100:0.7,150:0. SOURCE is an attribute of the zones, slope, elevation, wetness, RASTER#BAND, or POINTS.csv#COLUMN. &quot;none&quot; removes all. Repeatable.</source>
        <translation>通过曲线在田间设置叶片或缺素数值，如 nitrogen=Rate@100:0.7,150:0。SOURCE 可为分区属性、slope、elevation、wetness、RASTER#BAND 或 POINTS.csv#COLUMN。“none”表示全部移除。可重复。</translation>
    </message>
    <message>
        <source>TABLE [options]</source>
        <translation>表格 [选项]</translation>
    </message>
    <message>
        <source>Says what is low in a laboratory&apos;s tissue report, and draws a sample&apos;s plant.</source>
        <translation>指出实验室植株养分报告中哪些偏低，并绘制某个样品的植株。</translation>
    </message>
    <message>
        <source>The one sample to report, draw or save.</source>
        <translation>要报告、绘制或保存的样品。</translation>
    </message>
    <message>
        <source>Draws its plant, as a plate unless --view says otherwise: .png or .jpg.</source>
        <translation>绘制其植株，未指定 --view 时为图版：.png 或 .jpg。</translation>
    </message>
    <message>
        <source>Saves a scene with its plant on the sliders.</source>
        <translation>保存场景，滑块设为其植株。</translation>
    </message>
    <message>
        <source>Writes each value with its status.</source>
        <translation>写入每个数值及其状况。</translation>
    </message>
    <message>
        <source>%1 mi</source>
        <translation>%1 英里</translation>
    </message>
    <message>
        <source>%1 ft</source>
        <translation>%1 英尺</translation>
    </message>
    <message>
        <source>%1 in</source>
        <translation>%1 英寸</translation>
    </message>
    <message>
        <source>%L1 ft²</source>
        <translation>%L1 平方英尺</translation>
    </message>
    <message>
        <source>%L1 ac</source>
        <translation>%L1 英亩</translation>
    </message>
    <message>
        <source>Wetness index</source>
        <translation>湿度指数</translation>
    </message>
    <message>
        <source>The zones&apos; &quot;%1&quot; is not taken for nitrogen: at up to %2, it could be thousands of seeds, or gallons.</source>
        <translation>分区的“%1”未当作氮：最大为 %2，可能是千粒种子数或加仑。</translation>
    </message>
    <message>
        <source>Contours every %1</source>
        <translation>等高距 %1</translation>
    </message>
    <message>
        <source>Elevation, ft</source>
        <translation>高程，英尺</translation>
    </message>
    <message>
        <source>Rates are a scenario, not a recommendation.</source>
        <translation>施肥量只是情景，不是推荐。</translation>
    </message>
    <message>
        <source>%1° W</source>
        <translation>西经 %1°</translation>
    </message>
    <message>
        <source>%1° E</source>
        <translation>东经 %1°</translation>
    </message>
    <message>
        <source>%1° S</source>
        <translation>南纬 %1°</translation>
    </message>
    <message>
        <source>%1° N</source>
        <translation>北纬 %1°</translation>
    </message>
    <message>
        <source>Coordinates are WGS 84.</source>
        <translation>坐标为 WGS 84。</translation>
    </message>
    <message>
        <source>The terrain is synthetic, and its coordinates are metres from its centre.</source>
        <translation>地形为合成，坐标是距其中心的米数。</translation>
    </message>
    <message>
        <source>Coordinates are the DEM&apos;s own; it names no system.</source>
        <translation>坐标取自 DEM，其未注明坐标系。</translation>
    </message>
    <message>
        <source>The DEM has no coordinates, so these are metres from its centre.</source>
        <translation>DEM 没有坐标，这些是距其中心的米数。</translation>
    </message>
    <message>
        <source>No value</source>
        <translation>无数值</translation>
    </message>
    <message>
        <source>Maize</source>
        <translation>玉米</translation>
    </message>
    <message>
        <source>%1 smaller zones</source>
        <translation>%1 个较小分区</translation>
    </message>
    <message>
        <source>This is the whole planet, and a map is of a field. Use a DEM of the field.</source>
        <translation>这是整个地球，而地图针对一块田。请使用该田块的 DEM。</translation>
    </message>
    <message>
        <source>Sample field</source>
        <translation>示例田块</translation>
    </message>
    <message>
        <source>Scale 1:%L1 when printed at full size.</source>
        <translation>按原尺寸打印时比例尺为 1:%L1。</translation>
    </message>
    <message>
        <source>Each swatch is the crop as it is drawn at that value, before any shading.</source>
        <translation>每个色块是作物在该数值下绘出的颜色，未加晕渲。</translation>
    </message>
    <message>
        <source>Small patches, passes and tracks are illustrative.</source>
        <translation>小斑块、作业行程和轮迹仅为示意。</translation>
    </message>
    <message>
        <source>The wetness index is ln(a / tan β), from the DEM alone: it knows nothing of soils or drains.</source>
        <translation>湿度指数为 ln(a / tan β)，仅由 DEM 得出，不考虑土壤和排水。</translation>
    </message>
    <message>
        <source>Sown</source>
        <translation>已播种</translation>
    </message>
    <message>
        <source>Open water and its banks</source>
        <translation>水面及其岸边</translation>
    </message>
    <message>
        <source>Too steep to sow</source>
        <translation>过陡未播种</translation>
    </message>
    <message>
        <source>Relief is shaded as on a map, lit from the north-west.</source>
        <translation>地形按地图方式晕渲，光来自西北。</translation>
    </message>
    <message>
        <source>Heights are exaggerated %L1 times.</source>
        <translation>高度夸大 %L1 倍。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; set the same thing, so one would undo the other. Vary only one of them.</source>
        <translation>“%1”和“%2”设置的是同一项，会相互抵消。请只改变其中一个。</translation>
    </message>
    <message>
        <source>a tissue report</source>
        <translation>植株养分报告</translation>
    </message>
    <message>
        <source>a drone map or a table of band means</source>
        <translation>无人机影像或波段均值表</translation>
    </message>
    <message>
        <source>to judge the nitrogen of plots (plots)</source>
        <translation>判断小区的氮素状况（plots）</translation>
    </message>
    <message>
        <source>a table of plots&apos; band means</source>
        <translation>小区波段均值表</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is &quot;%2&quot;, which is no possible value, so it is left out.</source>
        <translation>“%1”为“%2”，不是可能的数值，已略去。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; sums up other rows, so it is left out.</source>
        <translation>“%1”是其他行的汇总，已略去。</translation>
    </message>
    <message>
        <source>The columns that are read are: %1.</source>
        <translation>读取的列为：%1。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not the next band. Write them in the file&apos;s order, like blue,green,red,rededge,nir, with - for any other.</source>
        <translation>“%1”不是下一个波段。请按文件中的顺序写出，如 blue,green,red,rededge,nir，其他波段用 - 表示。</translation>
    </message>
    <message>
        <source>Only the sheet &quot;%1&quot; is read. Save any other flight&apos;s as a file of its own.</source>
        <translation>只读取工作表“%1”。其他航次请另存为单独的文件。</translation>
    </message>
    <message>
        <source>No rows of band means were found. Head them Blue, Green, Red, RedEdge and NIR, or NDRE. If they are only numbered, give their order (--band-order).</source>
        <translation>未找到波段均值行。请以 Blue、Green、Red、RedEdge 和 NIR，或 NDRE 为列名。若只有编号，请给出顺序（--band-order）。</translation>
    </message>
    <message>
        <source>It has only %1 bands. Correct their order (--band-order).</source>
        <translation>它只有 %1 个波段。请更正顺序（--band-order）。</translation>
    </message>
    <message>
        <source>Its pixels have no size. Export it again, with its coordinates.</source>
        <translation>其像元没有大小。请带坐标重新导出。</translation>
    </message>
    <message>
        <source>Nothing is left of it inside its border.</source>
        <translation>去掉边缘后没有剩余。</translation>
    </message>
    <message>
        <source>It is off the map.</source>
        <translation>它在影像之外。</translation>
    </message>
    <message>
        <source>It is smaller than the map&apos;s pixels.</source>
        <translation>它小于影像的像元。</translation>
    </message>
    <message>
        <source>Most of it has no data, or is off the map.</source>
        <translation>其大部分没有数据或在影像之外。</translation>
    </message>
    <message>
        <source>No crop is seen in it.</source>
        <translation>其中看不到作物。</translation>
    </message>
    <message>
        <source>Nothing is left of the plots inside their border. Make it narrower (--buffer).</source>
        <translation>去掉边缘后小区没有剩余。请减小边缘宽度（--buffer）。</translation>
    </message>
    <message>
        <source>None of the plots lies on this map. Check that they are of this field, and their coordinate system.</source>
        <translation>没有小区位于此影像上。请检查它们是否属于此田块及其坐标系。</translation>
    </message>
    <message>
        <source>It names no coordinate system, so the plots are placed by their numbers alone. Check that they lie where they should.</source>
        <translation>它未注明坐标系，小区仅按数值定位。请检查位置是否正确。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not four corners in their order round the trial. Write them as &quot;X,Y X,Y X,Y X,Y&quot;.</source>
        <translation>“%1”不是绕试验依次排列的四个角。请写成“X,Y X,Y X,Y X,Y”。</translation>
    </message>
    <message>
        <source>%1 of its lines are no samples, or have no values, and are left out: %2.</source>
        <translation>其中 %1 行不是样品或没有数值，已略去：%2。</translation>
    </message>
    <message>
        <source>No unit is given for %1, so %2 is taken, which suits the values. If it is another, put it in the headers.</source>
        <translation>%1 未给出单位，已按与数值相符的 %2 处理。若不是，请在表头注明。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is &quot;%2&quot;, with no limit of detection, so it is not judged. Write the limit, as &lt;0.5.</source>
        <translation>“%1”为“%2”，没有检出限，未作判断。请写出检出限，如 &lt;0.5。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is &quot;%2&quot;, which is no number, so it is left out.</source>
        <translation>“%1”为“%2”，不是数字，已略去。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2, which no maize leaf has, so it is left out. Check its unit.</source>
        <translation>“%1”为 %2，玉米叶片不会如此，已略去。请检查单位。</translation>
    </message>
    <message>
        <source>No nutrient values were found. Head each column or row with a symbol or a name and its unit, as &quot;N (%)&quot; or &quot;Zinc ppm&quot;.</source>
        <translation>未找到养分数值。请以符号或名称及单位作为每列或每行的标题，如“N (%)”或“Zinc ppm”。</translation>
    </message>
    <message>
        <source>cannot tell</source>
        <translation>无法判断</translation>
    </message>
    <message>
        <source>no range</source>
        <translation>无范围</translation>
    </message>
    <message>
        <source>low</source>
        <translation>偏低</translation>
    </message>
    <message>
        <source>sufficient</source>
        <translation>充足</translation>
    </message>
    <message>
        <source>high</source>
        <translation>偏高</translation>
    </message>
    <message>
        <source>Nothing is low.</source>
        <translation>没有偏低的养分。</translation>
    </message>
    <message>
        <source>Low: %1.</source>
        <translation>偏低：%1。</translation>
    </message>
    <message>
        <source>High: %1.</source>
        <translation>偏高：%1。</translation>
    </message>
    <message>
        <source>The extent of the symptom is illustrative for %1.</source>
        <translation>%1 的症状范围仅为示意。</translation>
    </message>
    <message>
        <source>No symptom is drawn for %1.</source>
        <translation>未绘制 %1 的症状。</translation>
    </message>
    <message>
        <source>The ranges do not cover the stage %1: they are for the ear leaf at tasselling and silking. Younger leaves hold more of most nutrients, and older ones less.</source>
        <translation>这些范围不适用于 %1 期：它们针对抽雄和吐丝期的穗位叶。多数养分在较嫩的叶中较多，在较老的叶中较少。</translation>
    </message>
    <message>
        <source>A limit of detection lies within the sufficient range, so these are not judged: %1.</source>
        <translation>检出限落在充足范围内，以下未作判断：%1。</translation>
    </message>
    <message>
        <source>The ranges are for the ear leaf at tasselling (Campbell 2000, Southern Cooperative Series Bulletin 394). For nutrients other than N, severity is illustrative.</source>
        <translation>范围针对抽雄期的穗位叶（Campbell 2000，Southern Cooperative Series Bulletin 394）。除 N 外，程度仅为示意。</translation>
    </message>
    <message>
        <source>Say where its plots are: give a file of their outlines (--zones), or a trial&apos;s four corners, rows and ranges (--corners).</source>
        <translation>请指明小区位置：轮廓文件（--zones），或试验的四角及行数和排数（--corners）。</translation>
    </message>
    <message>
        <source>Reading the plots</source>
        <translation>正在读取小区</translation>
    </message>
    <message>
        <source>A border of %1 m is left out of each plot.</source>
        <translation>每个小区略去 %1 米的边缘。</translation>
    </message>
    <message>
        <source>A border of a tenth of its width, at most 1 m, is left out of each plot.</source>
        <translation>每个小区略去其宽度十分之一、至多 1 米的边缘。</translation>
    </message>
    <message>
        <source>So are soil and shadow.</source>
        <translation>土壤和阴影也已略去。</translation>
    </message>
    <message>
        <source>Plots are written as CSV, XLSX, GeoPackage or PDF. End the name in .csv, .xlsx, .gpkg or .pdf.</source>
        <translation>小区可写为 CSV、XLSX、GeoPackage 或 PDF。文件名请以 .csv、.xlsx、.gpkg 或 .pdf 结尾。</translation>
    </message>
    <message>
        <source>A table&apos;s plots have no outlines, so they cannot be a GeoPackage. End the name in .csv or .xlsx.</source>
        <translation>表格中的小区没有轮廓，不能写为 GeoPackage。文件名请以 .csv 或 .xlsx 结尾。</translation>
    </message>
    <message>
        <source>%L1 (%L2 to %L3)</source>
        <translation>%L1（%L2 至 %L3）</translation>
    </message>
    <message>
        <source>Not judged</source>
        <translation>未判断</translation>
    </message>
    <message>
        <source>Well-fed plots that were named have a white outline.</source>
        <translation>指定的氮充足小区以白色描边。</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>蓝</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>绿</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>红</translation>
    </message>
    <message>
        <source>Red edge</source>
        <translation>红边</translation>
    </message>
    <message>
        <source>Near infrared</source>
        <translation>近红外</translation>
    </message>
    <message>
        <source>Nitrogen status of plots</source>
        <translation>小区氮素状况</translation>
    </message>
    <message>
        <source>Judged</source>
        <translation>已判断</translation>
    </message>
    <message>
        <source>Severity ± SE</source>
        <translation>程度 ± 标准误</translation>
    </message>
    <message>
        <source>Measured against simulated bands</source>
        <translation>实测与模拟波段对比</translation>
    </message>
    <message>
        <source>Each plot&apos;s band over the reference&apos;s: measured across, and simulated at its severity upward. Plots far from the line differ in a way that nitrogen does not explain.</source>
        <translation>各小区波段与参照之比：横轴为实测，纵轴为按其程度的模拟值。远离直线的小区存在氮无法解释的差异。</translation>
    </message>
    <message>
        <source>Made with Fieldlight.</source>
        <translation>由 Fieldlight 制作。</translation>
    </message>
    <message>
        <source>All plots</source>
        <translation>全部小区</translation>
    </message>
    <message>
        <source>The plots have no column &quot;%1&quot;. Write %2, with one of: %3.</source>
        <translation>小区没有“%1”列。请写 %2，可用：%3。</translation>
    </message>
    <message>
        <source>No plot has &quot;%1&quot;. Write COLUMN=VALUE; the values of &quot;%2&quot; are: %3.</source>
        <translation>没有小区符合“%1”。请写 COLUMN=VALUE；“%2”的取值有：%3。</translation>
    </message>
    <message>
        <source>It lacks the bands.</source>
        <translation>缺少波段。</translation>
    </message>
    <message>
        <source>No well-fed plot was measured with it.</source>
        <translation>没有与其同时测量的氮充足小区。</translation>
    </message>
    <message>
        <source>There are too few plots to find well-fed ones among. Name them (--reference).</source>
        <translation>小区太少，无法从中找出氮充足的。请指定（--reference）。</translation>
    </message>
    <message>
        <source>The canopy is still open, so colour cannot tell nitrogen from soil.</source>
        <translation>冠层尚未封行，颜色无法区分氮与土壤。</translation>
    </message>
    <message>
        <source>At this growth stage colour cannot tell. It can from V10 to R5.</source>
        <translation>此生育期无法凭颜色判断。V10 至 R5 可以。</translation>
    </message>
    <message>
        <source>Its canopy is too open for colour to tell.</source>
        <translation>其冠层过于稀疏，无法凭颜色判断。</translation>
    </message>
    <message>
        <source>The well-fed plots differ by more than any shortage would show.</source>
        <translation>氮充足小区之间的差异大于任何缺氮的表现。</translation>
    </message>
    <message>
        <source>Not judged (%1, the first is %2): %3</source>
        <translation>未判断（%1 个，第一个是 %2）：%3</translation>
    </message>
    <message>
        <source>It has no plots. Check that it has a row for each.</source>
        <translation>其中没有小区。请检查是否每个小区一行。</translation>
    </message>
    <message>
        <source>No well-fed plots are named, so the 95th percentile of greenness stands in for them. If no plot is well fed, every shortage is understated.</source>
        <translation>未指定氮充足小区，以绿度的第 95 百分位代替。若没有小区氮充足，所有缺氮都会被低估。</translation>
    </message>
    <message>
        <source>The reference is the median of the plots with %1.</source>
        <translation>参照为符合 %1 的小区的中位数。</translation>
    </message>
    <message>
        <source>near infrared ÷ red edge</source>
        <translation>近红外 ÷ 红边</translation>
    </message>
    <message>
        <source>near infrared ÷ green</source>
        <translation>近红外 ÷ 绿</translation>
    </message>
    <message>
        <source>near infrared ÷ red</source>
        <translation>近红外 ÷ 红</translation>
    </message>
    <message>
        <source>blue ÷ √(green × red)</source>
        <translation>蓝 ÷ √(绿 × 红)</translation>
    </message>
    <message>
        <source>Sufficiency is %1, over the reference&apos;s. Severity is where our canopy model at %2 has that ratio.</source>
        <translation>充足度为 %1 与参照之比。程度是冠层模型在 %2 期达到该比值时的取值。</translation>
    </message>
    <message>
        <source>No plot can be judged.</source>
        <translation>没有可判断的小区。</translation>
    </message>
    <message>
        <source>Not judged: %1.</source>
        <translation>未判断：%1 个。</translation>
    </message>
    <message>
        <source>None of the %1 plots is clearly paler than the well-fed ones.</source>
        <translation>%1 个小区中没有明显比氮充足小区色浅的。</translation>
    </message>
    <message>
        <source>%1 of %2 plots are clearly paler than the well-fed ones, with a median nitrogen severity of %L3.</source>
        <translation>%2 个小区中有 %1 个明显比氮充足小区色浅，缺氮程度中位数为 %L3。</translation>
    </message>
    <message>
        <source>A pale plot may be short of sulfur or water, diseased, or a paler hybrid. Colour cannot tell these from nitrogen; a tissue test can help.</source>
        <translation>色浅的小区也可能缺硫或缺水、染病，或是叶色较浅的品种。颜色无法将其与缺氮区分；植株养分测试会有帮助。</translation>
    </message>
    <message>
        <source>Uneven stand</source>
        <translation>长势不均</translation>
    </message>
    <message>
        <source>Gaps, and in the field and overhead views patches, passes and tracks. The means stay as stated.</source>
        <translation>缺苗断垄，以及田块和俯视视图中的斑块、作业行程和轮迹。均值保持不变。</translation>
    </message>
    <message>
        <source>The synthetic ground that stands in for an elevation file.</source>
        <translation>代替高程文件的合成地面。</translation>
    </message>
    <message>
        <source>A shallow valley</source>
        <translation>浅谷</translation>
    </message>
    <message>
        <source>A waterway and a pond</source>
        <translation>水道和池塘</translation>
    </message>
    <message>
        <source>Find open water</source>
        <translation>识别水面</translation>
    </message>
    <message>
        <source>Level surfaces with banks all round are drawn as water, and left unsown.</source>
        <translation>四周有岸的水平面会绘成水面，不播种。</translation>
    </message>
    <message>
        <source>All but the first hide the crop. Wetness is where water gathers, by the lie of the land.</source>
        <translation>除第一项外都会隐藏作物。湿度表示按地形水会汇集之处。</translation>
    </message>
    <message>
        <source>Relief shading</source>
        <translation>地形晕渲</translation>
    </message>
    <message>
        <source>Shades slopes and hollows as a map does; 0 is none. No measurement sees it.</source>
        <translation>像地图一样为坡面和洼地加明暗；0 为不加。不影响任何测量。</translation>
    </message>
    <message>
        <source>It is for SPAD readings, and there is none.</source>
        <translation>它用于 SPAD 读数，但目前没有。</translation>
    </message>
    <message>
        <source>It is for the field and overhead views.</source>
        <translation>它用于田块和俯视视图。</translation>
    </message>
    <message>
        <source>Coloured ground keeps the colours of its legend.</source>
        <translation>着色的地面保持图例的颜色。</translation>
    </message>
    <message>
        <source>The colorimetric display has a fixed exposure, and no shading of its own.</source>
        <translation>色度显示的曝光固定，也不加晕渲。</translation>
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
        <translation>穗位叶（抽雄前为最上部展开叶）的仪器读数。它设定叶绿素和缺氮程度。</translation>
    </message>
    <message>
        <source>Leaf nitrogen</source>
        <translation>叶片含氮量</translation>
    </message>
    <message>
        <source>That leaf&apos;s nitrogen, as a share of its dry matter. It sets nitrogen severity.</source>
        <translation>该叶片的氮占干物质的比例。它设定缺氮程度。</translation>
    </message>
    <message>
        <source>Nitrogen rate</source>
        <translation>施氮量</translation>
    </message>
    <message>
        <source>Fertiliser, as N. It sets nitrogen severity: a scenario, not a recommendation.</source>
        <translation>以纯氮计的肥料。它设定缺氮程度：只是情景，不是推荐。</translation>
    </message>
    <message>
        <source>Well-fed SPAD</source>
        <translation>氮充足 SPAD</translation>
    </message>
    <message>
        <source>What your meter reads on a well-fed strip of the same hybrid.</source>
        <translation>您的仪器在同一品种氮充足条带上的读数。</translation>
    </message>
    <message>
        <source>Optimum rate</source>
        <translation>最佳施氮量</translation>
    </message>
    <message>
        <source>The rate beyond which the crop gains nothing.</source>
        <translation>超过此用量作物不再受益。</translation>
    </message>
    <message>
        <source>Yield with no fertiliser</source>
        <translation>不施肥产量</translation>
    </message>
    <message>
        <source>The soil&apos;s own supply: what an unfertilised strip yields, as a share of a well-fed one.</source>
        <translation>土壤自身的供氮：不施肥条带的产量占氮充足条带的比例。</translation>
    </message>
    <message>
        <source>Unit of rate maps</source>
        <translation>施肥图单位</translation>
    </message>
    <message>
        <source>Where a map&apos;s own header does not say, it is taken as kg/ha.</source>
        <translation>图的表头未注明时按 kg/ha 处理。</translation>
    </message>
    <message>
        <source>As the map says</source>
        <translation>按图中所注</translation>
    </message>
    <message>
        <source>lb/ac</source>
        <translation>lb/ac</translation>
    </message>
    <message>
        <source>The unit of the nitrogen slider, and of captions and legends.</source>
        <translation>氮滑块以及图题和图例的单位。</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>程度</translation>
    </message>
    <message>
        <source>%1 is beyond what is drawn at this stage, so the leaf has %2.</source>
        <translation>%1 超出此生育期可绘制的范围，叶片为 %2。</translation>
    </message>
    <message>
        <source>Leaf N %1%</source>
        <translation>叶片氮 %1%</translation>
    </message>
    <message>
        <source>Worse than with no fertiliser</source>
        <translation>比不施肥更差</translation>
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
        <translation>读数取自穗位叶。</translation>
    </message>
    <message>
        <source>There is no ear leaf yet, so readings are of the top collared leaf.</source>
        <translation>尚无穗位叶，读数取自最上部展开叶。</translation>
    </message>
    <message>
        <source>Rates are a scenario, not a recommendation: the crop gains nothing beyond %1, and with no fertiliser yields %2% of that.</source>
        <translation>施肥量只是情景，不是推荐：超过 %1 作物不再受益，不施肥时产量为其 %2%。</translation>
    </message>
    <message>
        <source>%1=%2 and %3=%4 contradict each other.</source>
        <translation>%1=%2 与 %3=%4 相互矛盾。</translation>
    </message>
    <message>
        <source>The first means a nitrogen severity of %1, and the second %2. Give only one.</source>
        <translation>前者对应缺氮程度 %1，后者对应 %2。请只给出一个。</translation>
    </message>
    <message>
        <source>plants/ac</source>
        <translation>株/英亩</translation>
    </message>
    <message>
        <source>in</source>
        <comment>inches</comment>
        <translation>英寸</translation>
    </message>
    <message>
        <source>ft</source>
        <translation>英尺</translation>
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
        <translation>地图</translation>
    </message>
    <message>
        <source>Drone plots</source>
        <translation>无人机小区</translation>
    </message>
    <message>
        <source>It is for a map, and a table&apos;s means are made already.</source>
        <translation>它用于影像，而表格的均值已算好。</translation>
    </message>
    <message>
        <source>The file of outlines says where the plots are.</source>
        <translation>轮廓文件已给出小区位置。</translation>
    </message>
    <message>
        <source>Drone map or table</source>
        <translation>无人机影像或表格</translation>
    </message>
    <message>
        <source>Well-fed plots</source>
        <translation>氮充足小区</translation>
    </message>
    <message>
        <source>Without them, the 95th percentile of greenness stands in.</source>
        <translation>未指定时以绿度的第 95 百分位代替。</translation>
    </message>
    <message>
        <source>Column of flights</source>
        <translation>航次列</translation>
    </message>
    <message>
        <source>Each of its values has its own reference. A date is found unasked; &quot;none&quot; takes all plots as one flight.</source>
        <translation>其每个取值各有参照。日期列会自动识别；“none”将全部小区视为一个航次。</translation>
    </message>
    <message>
        <source>Order of the bands</source>
        <translation>波段顺序</translation>
    </message>
    <message>
        <source>Plot outlines</source>
        <translation>小区轮廓</translation>
    </message>
    <message>
        <source>Polygons, whose attributes are kept.</source>
        <translation>多边形，其属性会保留。</translation>
    </message>
    <message>
        <source>Border</source>
        <translation>边缘</translation>
    </message>
    <message>
        <source>Left out inside each plot. If not given, a tenth of its width, and at most 1 m.</source>
        <translation>每个小区内略去的部分。未给出时为其宽度的十分之一，至多 1 米。</translation>
    </message>
    <message>
        <source>Leave out soil and shadow</source>
        <translation>略去土壤和阴影</translation>
    </message>
    <message>
        <source>Otherwise every pixel counts.</source>
        <translation>否则计入所有像元。</translation>
    </message>
    <message>
        <source>Trial&apos;s corners</source>
        <translation>试验四角</translation>
    </message>
    <message>
        <source>In their order round it, in the map&apos;s coordinates or as longitude and latitude.</source>
        <translation>绕试验依次给出，用影像坐标或经纬度。</translation>
    </message>
    <message>
        <source>Rows of plots</source>
        <translation>小区行数</translation>
    </message>
    <message>
        <source>From the first corner to the second.</source>
        <translation>从第一个角到第二个角。</translation>
    </message>
    <message>
        <source>Ranges of plots</source>
        <translation>小区排数</translation>
    </message>
    <message>
        <source>From the first corner to the last.</source>
        <translation>从第一个角到最后一个角。</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Of the window, captions, legends and maps. Files, JSON and options stay metric.</source>
        <translation>用于窗口、图题、图例和地图。文件、JSON 和选项仍为公制。</translation>
    </message>
    <message>
        <source>Metric</source>
        <translation>公制</translation>
    </message>
    <message>
        <source>US (lb/ac, acres, inches)</source>
        <translation>美制（lb/ac、英亩、英寸）</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>标题</translation>
    </message>
    <message>
        <source>North field</source>
        <translation>北田</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>纸张</translation>
    </message>
    <message>
        <source>Of the map.</source>
        <translation>用于地图。</translation>
    </message>
    <message>
        <source>US Letter</source>
        <translation>美式信纸</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is taken as kilograms of nitrogen a hectare. If it is in lb/ac, say so under Zones (--rate-unit). If it is of a product, give it a curve there (--drive).</source>
        <translation>“%1”已当作每公顷纯氮千克数。若为 lb/ac，请在“分区”中注明（--rate-unit）。若是肥料产品用量，请在那里为其设置曲线（--drive）。</translation>
    </message>
    <message>
        <source>The zones&apos; &quot;%1&quot; sets &quot;%2&quot;.</source>
        <translation>分区的“%1”设定“%2”。</translation>
    </message>
    <message>
        <source>%1 looks like open water and its banks, and is left unsown. If it is land, switch off &quot;Find open water&quot; (--no-lakes).</source>
        <translation>%1 看起来是水面及其岸边，未播种。若是陆地，请关闭“识别水面”（--no-lakes）。</translation>
    </message>
    <message>
        <source>%1 is steeper than %2°, and is left unsown. To sow it, raise &quot;Steepest planted slope&quot; (--max-slope).</source>
        <translation>%1 的坡度超过 %2°，未播种。若要播种，请提高“最大种植坡度”（--max-slope）。</translation>
    </message>
    <message>
        <source>The DEM is large, so wetness is worked out on cells of %1. For finer ones, cut the DEM to the field and the land that drains to it.</source>
        <translation>DEM 较大，湿度按 %1 的像元计算。若要更细，请将 DEM 裁剪到田块及其汇水区。</translation>
    </message>
    <message>
        <source>Following the water</source>
        <translation>正在计算汇流</translation>
    </message>
    <message>
        <source>All of it looks like open water, so nothing is sown. If it is land, switch off &quot;Find open water&quot; (--no-lakes).</source>
        <translation>全部看起来都是水面，未播种。若是陆地，请关闭“识别水面”（--no-lakes）。</translation>
    </message>
    <message>
        <source>This scene has no measured leaves. Add some in the window&apos;s Measure workspace and save it, or use --keep-in.</source>
        <translation>此场景没有实测叶片。请在窗口的“测量”工作区中添加并保存，或使用 --keep-in。</translation>
    </message>
    <message>
        <source>Cover</source>
        <translation>覆盖度</translation>
    </message>
    <message>
        <source>Measured on the plants at a fixed exposure, wherever your camera is. Cover is the share of the sown ground that they hide from above.</source>
        <translation>以固定曝光在植株上测得，与相机位置无关。覆盖度是俯视时植株遮住的播种地面比例。</translation>
    </message>
    <message>
        <source>A scene holds up to %1 treatments. List fewer values.</source>
        <translation>一个场景最多包含 %1 个处理。请减少数值。</translation>
    </message>
    <message>
        <source>What the series varies</source>
        <translation>系列所改变的量</translation>
    </message>
    <message>
        <source>Values, separated by commas</source>
        <translation>数值，用英文逗号分隔</translation>
    </message>
    <message>
        <source>Type values and press Enter, to add a treatment for each.</source>
        <translation>输入数值并按回车，为每个值添加一个处理。</translation>
    </message>
    <message>
        <source>The map &quot;%1&quot; sets this, wherever it has a value.</source>
        <translation>地图“%1”在有值之处决定此项。</translation>
    </message>
    <message>
        <source>This slider overrides the map &quot;%1&quot;.</source>
        <translation>此滑块覆盖了地图“%1”。</translation>
    </message>
    <message>
        <source>Use the slider</source>
        <translation>使用滑块</translation>
    </message>
    <message>
        <source>Use the map</source>
        <translation>使用地图</translation>
    </message>
    <message>
        <source>The sliders edit</source>
        <translation>滑块正在编辑</translation>
    </message>
    <message>
        <source>A treatment has its own deficiencies and leaf chemistry. Add more under Compare.</source>
        <translation>每个处理有各自的缺素和叶片化学成分。可在“对比”中添加更多。</translation>
    </message>
    <message>
        <source>Healthy tissue, calibrated.</source>
        <translation>健康组织，已校准。</translation>
    </message>
    <message>
        <source>Healthy tissue.</source>
        <translation>健康组织。</translation>
    </message>
    <message>
        <source>Click a leaf in the view to see its rank, pigments and colours.</source>
        <translation>点击视图中的叶片，查看其叶位、色素和颜色。</translation>
    </message>
    <message>
        <source>One page with the whole field from above, its zones, their areas and a legend.</source>
        <translation>一页图，含俯视的整块田、各分区及其面积和图例。</translation>
    </message>
    <message>
        <source>%1 × %2 pixels.</source>
        <translation>%1 × %2 像素。</translation>
    </message>
    <message>
        <source>It prints at %L1 × %L2 mm.</source>
        <translation>打印尺寸为 %L1 × %L2 mm。</translation>
    </message>
    <message>
        <source>%1 panels of the present view, on %L2 × %L3 mm.</source>
        <translation>当前视图的 %1 幅子图，版面为 %L2 × %L3 mm。</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>手册(&amp;M)</translation>
    </message>
    <message>
        <source>Start with a &amp;sample</source>
        <translation>从示例开始(&amp;S)</translation>
    </message>
    <message>
        <source>Mouse and &amp;keys</source>
        <translation>鼠标与按键(&amp;K)</translation>
    </message>
    <message>
        <source>The model&apos;s colours are off by ΔE00 %L1 on these leaves, where guessing their mean colour is off by %L2.</source>
        <translation>模型颜色在这些叶片上的误差为 ΔE00 %L1，而直接猜平均颜色的误差为 %L2。</translation>
    </message>
    <message>
        <source>%1 matches a leaf with %2 µg/cm² of chlorophyll.</source>
        <translation>%1 相当于叶绿素为 %2 µg/cm² 的叶片。</translation>
    </message>
    <message>
        <source>Lightness</source>
        <translation>明度</translation>
    </message>
    <message>
        <source>Measured lightness, L*</source>
        <translation>实测明度 L*</translation>
    </message>
    <message>
        <source>The laboratory&apos;s chlorophyll, µg/cm²</source>
        <translation>实验室叶绿素，µg/cm²</translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation>拟合值</translation>
    </message>
    <message>
        <source>Each sample</source>
        <translation>各样本</translation>
    </message>
    <message>
        <source>Chlorophyll, µg/cm²</source>
        <translation>叶绿素，µg/cm²</translation>
    </message>
    <message>
        <source>Editing: %1</source>
        <translation>正在编辑：%1</translation>
    </message>
    <message>
        <source>Leaf %1, underside, %2% of the way to the tip</source>
        <translation>第 %1 叶，背面，叶基至叶尖的 %2% 处</translation>
    </message>
    <message>
        <source>Leaf %1, upper face, %2% of the way to the tip</source>
        <translation>第 %1 叶，正面，叶基至叶尖的 %2% 处</translation>
    </message>
    <message>
        <source>Stem, at leaf %1</source>
        <translation>茎秆，第 %1 叶处</translation>
    </message>
    <message>
        <source>Tassel</source>
        <translation>雄穗</translation>
    </message>
    <message>
        <source>Husk</source>
        <translation>苞叶</translation>
    </message>
    <message>
        <source>Silk</source>
        <translation>花丝</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>The share of a tile&apos;s points that the other methods keep, at a zoom and those above it. Default 2; the two edge collapses go by the error.</source>
        <translation>其他方法在某一缩放级别及其以上级别保留的瓦片点的比例。默认为 2；两种边折叠按误差进行。</translation>
    </message>
    <message>
        <source>This view is written as GeoTIFF, PNG or JPEG. End the name in .tif, .png or .jpg.</source>
        <translation>此视图可写为 GeoTIFF、PNG 或 JPEG。请以 .tif、.png 或 .jpg 结尾。</translation>
    </message>
    <message>
        <source>Something is amiss on this computer. The report says what.</source>
        <translation>这台计算机存在问题，详见报告。</translation>
    </message>
    <message>
        <source>Prints the version and the build.</source>
        <translation>输出版本和构建信息。</translation>
    </message>
    <message>
        <source>Prints what a bug report needs: versions, the OpenGL driver, and whether it draws the right colours.</source>
        <translation>输出错误报告所需的信息：版本、OpenGL 驱动程序，以及它绘制的颜色是否正确。</translation>
    </message>
    <message>
        <source>Only draws the test frames, and saves them above the path tracer&apos;s.</source>
        <translation>只绘制测试画面，并将其保存在路径追踪画面的上方。</translation>
    </message>
    <message>
        <source>Draws without the graphics card.</source>
        <translation>不使用显卡绘制。</translation>
    </message>
    <message>
        <source>This scene has zones, outlines or an aerial image of its own, which the plots would replace. Save to another file.</source>
        <translation>此场景有自己的分区、轮廓或航拍影像，小区会将其替换。请保存到另一个文件。</translation>
    </message>
    <message>
        <source>Its growth stage is now the flight&apos;s, %1.</source>
        <translation>其生育期现为航拍时的 %1。</translation>
    </message>
    <message>
        <source>Its growth stage is now the sample&apos;s, %1.</source>
        <translation>其生育期现为样品的 %1。</translation>
    </message>
    <message>
        <source>These errors are without the scene&apos;s calibration. For calibrated ones, add --calibrate.</source>
        <translation>这些误差未使用场景的校准。如需校准后的误差，请加上 --calibrate。</translation>
    </message>
    <message>
        <source>Elsewhere: %1</source>
        <translation>其余部分：%1</translation>
    </message>
    <message>
        <source>In all panels: %1.</source>
        <translation>所有分图：%1。</translation>
    </message>
    <message>
        <source>Pigments are given as they would be with no deficiency.</source>
        <translation>所列色素为无缺素时的含量。</translation>
    </message>
    <message>
        <source>Treatment %1</source>
        <translation>处理 %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; sets &quot;%2&quot; wherever it has a value.</source>
        <translation>凡“%1”有值之处，均由它决定“%2”。</translation>
    </message>
    <message>
        <source>The first panel also has: %1.</source>
        <translation>第一幅分图还有：%1。</translation>
    </message>
    <message>
        <source>Each has a severity of %1.</source>
        <translation>每种的严重程度均为 %1。</translation>
    </message>
    <message>
        <source>The crop has: %1.</source>
        <translation>作物状况：%1。</translation>
    </message>
    <message>
        <source>%1 rows by %2 ranges are more than %L3 plots, the limit. Give fewer (--rows and --ranges).</source>
        <translation>%1 行乘 %2 排超过了 %L3 个小区的上限。请减少数量（--rows 和 --ranges）。</translation>
    </message>
    <message>
        <source>%1, calibrated on other leaves</source>
        <translation>%1，已用其他叶片校准</translation>
    </message>
    <message>
        <source>A sweep has at most %L1 pictures. Vary fewer values, or draw some at random.</source>
        <translation>一次扫描最多 %L1 张图片。请减少变化的取值，或随机抽取一部分。</translation>
    </message>
    <message>
        <source>Fieldlight&apos;s cached copy of it was damaged, so some of the ground is drawn coarser. The copy has been removed: open the DEM again to make a new one.</source>
        <translation>Fieldlight 的缓存副本已损坏，部分地面绘制得较粗糙。该副本已删除：请重新打开 DEM 以生成新的副本。</translation>
    </message>
    <message>
        <source>The graphics driver could not draw the scene (%1). Update the driver, or draw without it: start Fieldlight with --software, or choose that in the Edit menu.</source>
        <translation>显卡驱动程序无法绘制场景（%1）。请更新驱动程序，或不用它绘制：用 --software 启动 Fieldlight，或在“编辑”菜单中选择该项。</translation>
    </message>
    <message>
        <source>Draw &amp;without the graphics card</source>
        <translation>不使用显卡绘制(&amp;W)</translation>
    </message>
    <message>
        <source>This takes effect when you next start Fieldlight.</source>
        <translation>下次启动 Fieldlight 时生效。</translation>
    </message>
    <message>
        <source>no usable values</source>
        <translation>没有可用的数值</translation>
    </message>
    <message>
        <source>A fault in the program stopped it. Try again, and report this if it returns: %1</source>
        <translation>程序因内部故障而停止。请重试；若再次出现，请报告：%1</translation>
    </message>
    <message>
        <source>The kernel would not block network connections for this program. Its readers still open local files only.</source>
        <translation>内核未能禁止本程序的网络连接。程序仍然只打开本地文件。</translation>
    </message>
    <message>
        <source>Name one of the samples: %1.</source>
        <translation>请指定其中一个样品：%1。</translation>
    </message>
    <message>
        <source>its text is not UTF-8</source>
        <translation>其文本不是 UTF-8</translation>
    </message>
    <message>
        <source>in no zone, so not drawn</source>
        <translation>不在任何分区内，因此未绘制</translation>
    </message>
    <message>
        <source>to see what is low in leaves (tissue)</source>
        <translation>查看叶片中哪些养分偏低（tissue）</translation>
    </message>
    <message>
        <source>a laboratory&apos;s MODUS report</source>
        <translation>实验室的 MODUS 报告</translation>
    </message>
    <message>
        <source>a soil test</source>
        <translation>土壤检测报告</translation>
    </message>
    <message>
        <source>The row holds units or headers, and no plot, so it is left out.</source>
        <translation>该行是单位或表头，不是小区，已略去。</translation>
    </message>
    <message>
        <source>All plots have one name, so they are numbered in the file&apos;s order.</source>
        <translation>所有小区同名，因此按文件中的顺序编号。</translation>
    </message>
    <message>
        <source>%1 are too low for percentages, so they are read as fractions: 0.03 is 3%.</source>
        <translation>%1 作为百分数过低，因此按小数读取：0.03 即 3%。</translation>
    </message>
    <message>
        <source>The sheet &quot;%1&quot; is a soil test, and is left out.</source>
        <translation>工作表“%1”是土壤检测，已略去。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; are the same nutrient. The second is used only where the first is empty.</source>
        <translation>“%1”和“%2”是同一种养分。仅在前者为空时使用后者。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; are the same nutrient. The second is not used.</source>
        <translation>“%1”和“%2”是同一种养分。后者未使用。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is an oxide, and is multiplied by %2 to give %3.</source>
        <translation>“%1”是氧化物，乘以 %2 换算为 %3。</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>第 %1 列</translation>
    </message>
    <message>
        <source>block %1</source>
        <translation>区组 %1</translation>
    </message>
    <message>
        <source>The sheet &quot;%1&quot; names no nutrient, and is left out.</source>
        <translation>工作表“%1”中没有养分名称，已略去。</translation>
    </message>
    <message>
        <source>The text is read as %1. If names look wrong, name the right encoding (--encoding).</source>
        <translation>文本按 %1 读取。若名称显示有误，请指定正确的编码（--encoding）。</translation>
    </message>
    <message>
        <source>It has a row for each &quot;%1&quot;, and each of those is read as a column.</source>
        <translation>表中每个“%1”占一行，现各按一列读取。</translation>
    </message>
    <message>
        <source>The MODUS file is damaged or cut short, or declares a document type. Ask the laboratory for it again, or for a CSV.</source>
        <translation>MODUS 文件已损坏、不完整，或声明了文档类型。请向实验室重新索取，或索取 CSV。</translation>
    </message>
    <message>
        <source>The MODUS file has no plant samples. Bring the result of a tissue test.</source>
        <translation>MODUS 文件中没有植株样品。请提供植株组织检测结果。</translation>
    </message>
    <message>
        <source>Its soil samples (%1) are left out.</source>
        <translation>其中的土壤样品（%1 个）已略去。</translation>
    </message>
    <message>
        <source>This is a soil test, and the ranges are for leaves. Bring the laboratory&apos;s plant or tissue report.</source>
        <translation>这是土壤检测报告，而适宜范围是针对叶片的。请提供实验室的植株或组织检测报告。</translation>
    </message>
    <message>
        <source>%1 of its %2 spectra cannot be read, and are left out.</source>
        <translation>%2 条光谱中有 %1 条无法读取，已略去。</translation>
    </message>
    <message>
        <source>Hidden sheets are not read: %1. To use one, unhide it.</source>
        <translation>隐藏的工作表未读取：%1。如需使用，请取消隐藏。</translation>
    </message>
    <message>
        <source>Cells in hidden rows or columns (%1, the first on line %2) are not read. To use them, unhide them or clear the filter.</source>
        <translation>隐藏行或列中的单元格（%1 个，第一个在第 %2 行）未读取。如需使用，请取消隐藏或清除筛选。</translation>
    </message>
    <message>
        <source>Formulas (%1, the first on line %2) have no stored value. Open the workbook in Excel or LibreOffice, and save it again.</source>
        <translation>有公式（%1 个，第一个在第 %2 行）未保存结果。请在 Excel 或 LibreOffice 中打开工作簿并重新保存。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no unit, so it is read as %2, which suits the values. If that is wrong, put the unit in its header.</source>
        <translation>“%1”没有单位，按与数值相符的 %2 读取。若不对，请在表头中写明单位。</translation>
    </message>
    <message>
        <source>Its coordinate system is not understood, so the points are taken as metres on a plain grid. Put a .prj file beside it.</source>
        <translation>无法识别其坐标系，因此各点按平面网格中的米处理。请在旁边放一个 .prj 文件。</translation>
    </message>
    <message>
        <source>the terrain</source>
        <translation>地形</translation>
    </message>
    <message>
        <source>the plant</source>
        <translation>植株</translation>
    </message>
    <message>
        <source>a whole canopy</source>
        <translation>整个冠层</translation>
    </message>
    <message>
        <source>the field&apos;s boundary</source>
        <translation>田块边界</translation>
    </message>
    <message>
        <source>the field&apos;s zones</source>
        <translation>田块分区</translation>
    </message>
    <message>
        <source>a map of a value that varies over the field</source>
        <translation>田间变量分布图</translation>
    </message>
    <message>
        <source>an aerial picture of the ground</source>
        <translation>地面航拍图</translation>
    </message>
    <message>
        <source>a drone flight</source>
        <translation>无人机航测</translation>
    </message>
    <message>
        <source>measured leaves</source>
        <translation>实测叶片</translation>
    </message>
    <message>
        <source>a photograph of leaves</source>
        <translation>叶片照片</translation>
    </message>
    <message>
        <source>Opened %1 as %2.</source>
        <translation>已将 %1 作为%2打开。</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 及另外 %2 个文件</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>正在读取 %1</translation>
    </message>
    <message>
        <source>Not judged: its crop is &quot;%1&quot;, and the ranges are for maize.</source>
        <translation>未评判：其作物为“%1”，而适宜范围是针对玉米的。</translation>
    </message>
    <message>
        <source>No nutrient could be judged.</source>
        <translation>没有可评判的养分。</translation>
    </message>
    <message>
        <source>Nothing low among %1.</source>
        <translation>%1 中没有偏低的。</translation>
    </message>
    <message>
        <source>Could not be read: %1.</source>
        <translation>无法读取：%1。</translation>
    </message>
    <message>
        <source>Only a limit is given for %1.</source>
        <translation>%1 只给出了限值。</translation>
    </message>
    <message>
        <source>The ranges are not for %1.</source>
        <translation>适宜范围不适用于 %1。</translation>
    </message>
    <message>
        <source>Samples of other crops are not judged: %1. If they are maize, write that under Crop.</source>
        <translation>其他作物的样品不作评判：%1。若为玉米，请在“作物”列中写明。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is written in several ways, which are taken as one.</source>
        <translation>“%1”有多种写法，已视为同一个。</translation>
    </message>
    <message>
        <source>Text encoding</source>
        <translation>文本编码</translation>
    </message>
    <message>
        <source>Of tables and shapefiles that are not Unicode, where the detected one is wrong.</source>
        <translation>用于非 Unicode 的表格和 shapefile，在自动识别有误时指定。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no known encoding. Use a name such as windows-1250, GBK or Shift_JIS.</source>
        <translation>“%1”不是已知的编码。请使用 windows-1250、GBK 或 Shift_JIS 之类的名称。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is taken as the mass of nitrogen itself. If it is of a product, give it a curve under Zones (--drive).</source>
        <translation>“%1”按纯氮的质量处理。若是肥料产品的用量，请在“分区”中为其设置曲线（--drive）。</translation>
    </message>
    <message>
        <source>Fired leaves</source>
        <translation>枯黄叶片数</translation>
    </message>
    <message>
        <source>%1 fired below</source>
        <translation>其下 %1 片枯黄</translation>
    </message>
    <message>
        <source>Youngest leaves first: the whole blade pales to yellow, with stripes and no V. The plant is small and thin.</source>
        <translation>新叶先显症：整片叶褪绿变黄，带条纹，无 V 形黄化。植株矮小细弱。</translation>
    </message>
    <message>
        <source>How many of the lower leaves on the plant are less than half green. It sets nitrogen severity.</source>
        <translation>植株下部绿色面积不足一半的叶片数。它设定缺氮程度。</translation>
    </message>
    <message>
        <source>Fired leaves: %1</source>
        <translation>枯黄叶片数：%1</translation>
    </message>
    <message>
        <source>The date sets the stage.</source>
        <translation>生育期由日期决定。</translation>
    </message>
    <message>
        <source>The crop model takes its place.</source>
        <translation>由作物模型代替。</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>第一天</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>最后一天</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>天数</translation>
    </message>
    <message>
        <source>Places</source>
        <translation>地点</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>生育期</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>°C days</source>
        <translation>°C·日</translation>
    </message>
    <message>
        <source>Green LAI</source>
        <translation>绿叶 LAI</translation>
    </message>
    <message>
        <source>There is no season. Give a planting date (--planted), or a crop model (--crop-model).</source>
        <translation>没有生长季。请给出播种日期（--planted）或作物模型（--crop-model）。</translation>
    </message>
    <message>
        <source>[SCENE] [-o OUT] [options]</source>
        <translation>[场景] [-o 输出] [选项]</translation>
    </message>
    <message>
        <source>Follows each treatment through a season, and says when its shortage of nitrogen shows.</source>
        <translation>跟踪每个处理的整个生长季，并说明缺氮何时显现。</translation>
    </message>
    <message>
        <source>The table (.csv), the chart (.pdf) or a film (.mp4).</source>
        <translation>表格（.csv）、图表（.pdf）或视频（.mp4）。</translation>
    </message>
    <message>
        <source>Green leaf area index</source>
        <translation>绿叶面积指数</translation>
    </message>
    <message>
        <source>Shown on a lower leaf</source>
        <translation>在下部叶显现</translation>
    </message>
    <message>
        <source>Shown in the canopy</source>
        <translation>在冠层显现</translation>
    </message>
    <message>
        <source>Nitrogen put on</source>
        <translation>施氮</translation>
    </message>
    <message>
        <source>A season is written as a table, a chart or a film. End the name in .csv, .pdf or .mp4.</source>
        <translation>生长季可保存为表格、图表或视频。文件名请以 .csv、.pdf 或 .mp4 结尾。</translation>
    </message>
    <message>
        <source>Season</source>
        <translation>生长季</translation>
    </message>
    <message>
        <source>Following the season</source>
        <translation>正在计算生长季</translation>
    </message>
    <message>
        <source>First seen on a lower leaf: %1. In the canopy: %2.</source>
        <translation>首次见于下部叶：%1。见于冠层：%2。</translation>
    </message>
    <message>
        <source>Yield: %1% of a well-fed crop&apos;s.</source>
        <translation>产量：为营养充足作物的 %1%。</translation>
    </message>
    <message>
        <source>A shortage shows on a lower leaf once %1% less of that leaf is green than on a well-fed plant. It shows in the canopy once the colour from above differs by ΔE00 %2.</source>
        <translation>当某片下部叶的绿色部分比营养充足植株少 %1% 时，缺素即在该叶显现。当俯视颜色相差 ΔE00 %2 时，即在冠层显现。</translation>
    </message>
    <message>
        <source>Weather</source>
        <translation>天气</translation>
    </message>
    <message>
        <source>A film is written as MP4. End the name in .mp4.</source>
        <translation>视频保存为 MP4。文件名请以 .mp4 结尾。</translation>
    </message>
    <message>
        <source>daily weather</source>
        <translation>逐日天气</translation>
    </message>
    <message>
        <source>as a season&apos;s weather (--weather)</source>
        <translation>作为生长季的天气（--weather）</translation>
    </message>
    <message>
        <source>a run of DSSAT</source>
        <translation>DSSAT 模拟结果</translation>
    </message>
    <message>
        <source>as a season&apos;s crop model (--crop-model)</source>
        <translation>作为生长季的作物模型（--crop-model）</translation>
    </message>
    <message>
        <source>The mesh is cut short: it ends within a triangle. Copy or download it again.</source>
        <translation>网格不完整：它在一个三角形中途结束。请重新复制或下载。</translation>
    </message>
    <message>
        <source>It has no run of DSSAT. Choose the PlantGro.OUT that DSSAT wrote.</source>
        <translation>其中没有 DSSAT 模拟。请选择 DSSAT 写出的 PlantGro.OUT。</translation>
    </message>
    <message>
        <source>It has no column %1. Choose the PlantGro.OUT of a run of maize.</source>
        <translation>其中没有 %1 列。请选择玉米模拟的 PlantGro.OUT。</translation>
    </message>
    <message>
        <source>%1 is not a number from 0 to %2. Run DSSAT again, or correct it.</source>
        <translation>%1 不是 0 到 %2 之间的数。请重新运行 DSSAT 或更正它。</translation>
    </message>
    <message>
        <source>Its day does not follow the one above. Run DSSAT again, or correct it.</source>
        <translation>其日期不在上一行之后。请重新运行 DSSAT 或更正它。</translation>
    </message>
    <message>
        <source>Run %1 has fewer than two days. Choose another run.</source>
        <translation>模拟 %1 不足两天。请选择另一个模拟。</translation>
    </message>
    <message>
        <source>It has %1 runs, and the first is used. Name another after the file, as in %2.</source>
        <translation>其中有 %1 个模拟，使用第一个。可在文件名后指定另一个，如 %2。</translation>
    </message>
    <message>
        <source>Its dates could have the day or the month first. Write them like 2026-05-01.</source>
        <translation>无法判断其日期是日在前还是月在前。请写成 2026-05-01 的形式。</translation>
    </message>
    <message>
        <source>It has no header with a date, a maximum and a minimum temperature. Name those columns Date, Tmax and Tmin.</source>
        <translation>其中没有包含日期、最高温和最低温的表头。请将这些列命名为 Date、Tmax 和 Tmin。</translation>
    </message>
    <message>
        <source>It states no unit of temperature. By its values, they are in %1.</source>
        <translation>其中未注明温度单位。按数值判断，单位为 %1。</translation>
    </message>
    <message>
        <source>It has the weather of several places: %1. Name one after the file, as in %2.</source>
        <translation>其中有多个地点的天气：%1。请在文件名后指定一个，如 %2。</translation>
    </message>
    <message>
        <source>A temperature is not a number. Correct it, or leave it empty.</source>
        <translation>有一个温度不是数字。请更正或留空。</translation>
    </message>
    <message>
        <source>No weather has %1 °C. Correct it, or put the unit in the header, as in &quot;Tmax (°F)&quot;.</source>
        <translation>气温不可能为 %1 °C。请更正，或在表头注明单位，如 &quot;Tmax (°F)&quot;。</translation>
    </message>
    <message>
        <source>The minimum is above the maximum. Correct them, or leave them empty.</source>
        <translation>最低温高于最高温。请更正或留空。</translation>
    </message>
    <message>
        <source>Its date cannot be read. Write it like 2026-05-01.</source>
        <translation>无法读取其日期。请写成 2026-05-01 的形式。</translation>
    </message>
    <message>
        <source>%1 is there twice, with other temperatures. Give one row for each day.</source>
        <translation>%1 出现了两次，且温度不同。每天请只给一行。</translation>
    </message>
    <message>
        <source>No day under this header has both temperatures. Choose another file.</source>
        <translation>此表头下没有一天同时有两个温度。请选择另一个文件。</translation>
    </message>
    <message>
        <source>Place:</source>
        <translation>地点：</translation>
    </message>
    <message>
        <source>Run:</source>
        <translation>模拟：</translation>
    </message>
    <message>
        <source>the season&apos;s weather</source>
        <translation>生长季的天气</translation>
    </message>
    <message>
        <source>the season&apos;s crop model</source>
        <translation>生长季的作物模型</translation>
    </message>
    <message>
        <source>It is for a season, and there is no planting date.</source>
        <translation>它用于生长季，但没有播种日期。</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Both set the nitrogen. Give only one.</source>
        <translation>两者都设定氮。请只给出一个。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date. Write it like 2026-05-01.</source>
        <translation>“%1”不是日期。请写成 2026-05-01 的形式。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no date. Write it like %2.</source>
        <translation>“%1”没有日期。请写成 %2 的形式。</translation>
    </message>
    <message>
        <source>Later nitrogen</source>
        <translation>追施氮</translation>
    </message>
    <message>
        <source>Applications of N in kg/ha, each with its date, on top of the rate at planting. Join several with +. With no planting date, only their sum counts.</source>
        <translation>播种施氮之外的各次施氮（kg/ha）及其日期。多次之间用 + 连接。没有播种日期时，只计其总和。</translation>
    </message>
    <message>
        <source>Stages seen</source>
        <translation>观测到的生育期</translation>
    </message>
    <message>
        <source>Stages that you saw in the field, each with its date. The season passes through them. Join several with +.</source>
        <translation>您在田间看到的生育期及其日期。生长季会与之吻合。多个之间用 + 连接。</translation>
    </message>
    <message>
        <source>Planted</source>
        <translation>播种</translation>
    </message>
    <message>
        <source>Starts a season. The weather then gives each day&apos;s stage, and a shortage of nitrogen develops over time.</source>
        <translation>开始一个生长季。此后由天气决定每天的生育期，缺氮随时间发展。</translation>
    </message>
    <message>
        <source>Daily maximum and minimum temperatures. Of several places, name one as FILE#PLACE. With none, a synthetic Corn Belt year stands in.</source>
        <translation>逐日最高温和最低温。有多个地点时，用 文件#地点 指定一个。未给出时，使用合成的玉米带年份。</translation>
    </message>
    <message>
        <source>Relative maturity</source>
        <translation>相对熟期</translation>
    </message>
    <message>
        <source>The hybrid&apos;s rating. With none it is 110, as is usual in the Corn Belt.</source>
        <translation>杂交种的熟期。未给出时为 110，即玉米带的常见值。</translation>
    </message>
    <message>
        <source>days</source>
        <translation>天</translation>
    </message>
    <message>
        <source>Crop model</source>
        <translation>作物模型</translation>
    </message>
    <message>
        <source>DSSAT&apos;s PlantGro.OUT, as FILE or FILE#RUN. Its leaf number, leaf area and nitrogen stress make the season.</source>
        <translation>DSSAT 的 PlantGro.OUT，写作 文件 或 文件#模拟。生长季取自其叶数、叶面积和氮胁迫。</translation>
    </message>
    <message>
        <source>The day of the season that is drawn. With none, it is the day on which the crop reaches the growth stage.</source>
        <translation>所绘制的生长季日期。未给出时，为作物达到该生育期的那一天。</translation>
    </message>
    <message>
        <source>not yet up</source>
        <translation>尚未出苗</translation>
    </message>
    <message>
        <source>synthetic weather</source>
        <translation>合成天气</translation>
    </message>
    <message>
        <source>The crop model sets the stage, the leaf area and the nitrogen of every treatment.</source>
        <translation>所有处理的生育期、叶面积和氮均由作物模型决定。</translation>
    </message>
    <message>
        <source>The weather is a synthetic Corn Belt year.</source>
        <translation>天气为合成的玉米带年份。</translation>
    </message>
    <message>
        <source>From %1 on, the weather is a synthetic Corn Belt year.</source>
        <translation>自 %1 起，天气为合成的玉米带年份。</translation>
    </message>
    <message>
        <source>The season has no water balance and no losses of nitrogen: it is a scenario, not a recommendation.</source>
        <translation>生长季不含水分平衡和氮素损失：这是情景，不是建议。</translation>
    </message>
    <message>
        <source>The weather will be used once there is a planting date.</source>
        <translation>有了播种日期后才会使用天气。</translation>
    </message>
    <message>
        <source>The season runs from %1 to %2.</source>
        <translation>生长季从 %1 到 %2。</translation>
    </message>
    <message>
        <source>%1 is outside it, so the nearest day is drawn.</source>
        <translation>%1 不在其中，因此绘制最接近的一天。</translation>
    </message>
    <message>
        <source>The nitrogen of %1 counts in full at planting.</source>
        <translation>%1 的氮全部按播种时计。</translation>
    </message>
    <message>
        <source>The nitrogen of %1 comes too late to count.</source>
        <translation>%1 的氮施得太晚，不起作用。</translation>
    </message>
    <message>
        <source>It runs from %1 to %2, and the crop needs weather from %3. Check the planting date, or choose another file.</source>
        <translation>其范围是 %1 到 %2，而作物需要自 %3 起的天气。请检查播种日期，或选择另一个文件。</translation>
    </message>
    <message>
        <source>After this line it has no temperatures from %1 to %2. Gaps of up to %3 days are filled. Fill this one from a station nearby.</source>
        <translation>此行之后缺少 %1 到 %2 的温度。最多 %3 天的空缺会自动填补。请用附近站点的数据填补此空缺。</translation>
    </message>
    <message>
        <source>These days have no temperatures, and are filled in from the days on either side: %1.</source>
        <translation>以下日期没有温度，已按前后日期填补：%1。</translation>
    </message>
    <message>
        <source>%1 cannot have been seen on %2. Observed stages must come in their order, on different days, and within %3 days after planting.</source>
        <translation>%1 不可能在 %2 观测到。观测到的生育期须按顺序、在不同日期，且在播种后 %3 天之内。</translation>
    </message>
    <message>
        <source>A frost ends the season on %1, before black layer.</source>
        <translation>霜冻于 %1 结束生长季，此时尚未形成黑层。</translation>
    </message>
    <message>
        <source>The weather is too cool to reach black layer in %1 days. Check the planting date.</source>
        <translation>天气太凉，%1 天内无法形成黑层。请检查播种日期。</translation>
    </message>
    <message>
        <source>The run ends %1 days after planting. Choose a run of one season.</source>
        <translation>该模拟在播种后 %1 天结束。请选择单个生长季的模拟。</translation>
    </message>
    <message>
        <source>Half rate</source>
        <translation>半量</translation>
    </message>
    <message>
        <source>Late side-dressing</source>
        <translation>晚期追肥</translation>
    </message>
    <message>
        <source>Give one picture. Only --auto takes several, or a folder.</source>
        <translation>请给出一张图片。只有 --auto 接受多张图片或文件夹。</translation>
    </message>
    <message>
        <source>Add --auto to find the leaves, --patch to outline one, or --match to hold a blade against the symptoms.</source>
        <translation>请加上 --auto 查找叶片，--patch 勾画叶片，或 --match 将叶片与症状比对。</translation>
    </message>
    <message>
        <source>Give one table of meter readings.</source>
        <translation>只能给出一个仪器读数表。</translation>
    </message>
    <message>
        <source>Give the pictures, or their folder, with the meter readings.</source>
        <translation>请将图片或其文件夹与仪器读数一起给出。</translation>
    </message>
    <message>
        <source>Finding leaves</source>
        <translation>正在查找叶片</translation>
    </message>
    <message>
        <source>--%1 needs --%2.</source>
        <translation>--%1 需要 --%2。</translation>
    </message>
    <message>
        <source>Choose one of --auto, --match and --patch.</source>
        <translation>--auto、--match 和 --patch 只能选一个。</translation>
    </message>
    <message>
        <source>PICTURE...|FOLDER [READINGS] --auto|--match|--patch OUTLINE [options]</source>
        <translation>图片...|文件夹 [读数] --auto|--match|--patch 轮廓 [选项]</translation>
    </message>
    <message>
        <source>Measures the leaves in photographs, or finds the deficiency that a blade resembles.</source>
        <translation>测量照片中的叶片，或找出叶片最像的缺素症。</translation>
    </message>
    <message>
        <source>Finds the leaves and any colour chart. A table of meter readings among the files is joined by the pictures&apos; names.</source>
        <translation>查找叶片和色卡。文件中的仪器读数表按图片名称对应。</translation>
    </message>
    <message>
        <source>Takes the white background as the card, where there is no other.</source>
        <translation>没有灰卡时，以白色背景代替。</translation>
    </message>
    <message>
        <source>Writes each picture there, with what was found and a map of chlorophyll.</source>
        <translation>将每张图片连同查找结果和叶绿素分布图写入该处。</translation>
    </message>
    <message>
        <source>Holds one blade against the simulated symptoms.</source>
        <translation>将一片叶与模拟症状比对。</translation>
    </message>
    <message>
        <source>Points along its midrib, from the base to the tip. Default: the largest leaf on a plain background.</source>
        <translation>沿中脉从基部到叶尖的点。默认：纯色背景上最大的叶片。</translation>
    </message>
    <message>
        <source>The part of the blade that is marked. Default: as its outline suggests.</source>
        <translation>所标记的是叶片的哪一部分。默认：按轮廓判断。</translation>
    </message>
    <message>
        <source>Whether it is a lower or an upper leaf. Default: both are tried.</source>
        <translation>是下部叶还是上部叶。默认：两种都试。</translation>
    </message>
    <message>
        <source>Your own words, for the reply.</source>
        <translation>您写在回复中的话。</translation>
    </message>
    <message>
        <source>Writes the blade beside its three best matches, each at three severities.</source>
        <translation>写出叶片及三个最相似的结果，各含三种严重程度。</translation>
    </message>
    <message>
        <source>With --match, --keep-in puts the best match on the sliders. This puts the blade&apos;s own pigments on the plant instead.</source>
        <translation>与 --match 同用时，--keep-in 将最相似的结果应用到滑块。此选项改为将叶片自身的色素应用到植株。</translation>
    </message>
    <message>
        <source>Writes the table there, and not to standard output. With --match, it writes the reply, as PNG or JPEG.</source>
        <translation>将表格写到该处，而不是标准输出。与 --match 同用时，写出 PNG 或 JPEG 格式的回复。</translation>
    </message>
    <message>
        <source>a table of meter readings for photographs</source>
        <translation>照片对应的仪器读数表</translation>
    </message>
    <message>
        <source>a folder of pictures</source>
        <translation>图片文件夹</translation>
    </message>
    <message>
        <source>These are meter readings, with no colours. Open their photographs with them (photo --auto).</source>
        <translation>这些是仪器读数，没有颜色。请连同照片一起打开（photo --auto）。</translation>
    </message>
    <message>
        <source>a whole blade</source>
        <translation>整片叶</translation>
    </message>
    <message>
        <source>the base of a blade</source>
        <translation>叶片基部</translation>
    </message>
    <message>
        <source>the middle of a blade</source>
        <translation>叶片中部</translation>
    </message>
    <message>
        <source>the tip of a blade</source>
        <translation>叶片尖部</translation>
    </message>
    <message>
        <source>mild</source>
        <translation>轻度</translation>
    </message>
    <message>
        <source>moderate</source>
        <translation>中度</translation>
    </message>
    <message>
        <source>severe</source>
        <translation>重度</translation>
    </message>
    <message>
        <source>%1, %2 (%L3). Fit: %4%</source>
        <translation>%1，%2（%L3）。吻合度：%4%</translation>
    </message>
    <message>
        <source>Most like: %1, %2. This is a resemblance, not a diagnosis.</source>
        <translation>最像：%1，%2。这只是相似，并非诊断。</translation>
    </message>
    <message>
        <source>No pattern of a deficiency shows. A blade that is evenly pale can still be short, so compare it with a well-fed one.</source>
        <translation>未见缺素症的特征。均匀偏淡的叶片仍可能缺素，请与养分充足的叶片比较。</translation>
    </message>
    <message>
        <source>Nothing fits. The blade has spots or lesions, which are not a deficiency. Look for a disease, a pest or spray damage.</source>
        <translation>没有相符的结果。叶片上有斑点或病斑，这不是缺素。请检查病害、虫害或药害。</translation>
    </message>
    <message>
        <source>Nothing fits. No living tissue shows, so there is no pattern to read. Try the next leaf up.</source>
        <translation>没有相符的结果。看不到活组织，无从判断。请试上面一片叶。</translation>
    </message>
    <message>
        <source>Nothing fits: its pattern is like no deficiency&apos;s. Check the outline, try even shade, or look for a disease or injury.</source>
        <translation>没有相符的结果：其特征不像任何缺素症。请检查轮廓、改在均匀阴影下拍摄，或检查病害和损伤。</translation>
    </message>
    <message>
        <source>No blade was found. Mark its midrib from the base to the tip, or lay it on a plain background.</source>
        <translation>未找到叶片。请从基部到叶尖标出中脉，或将叶片放在纯色背景上。</translation>
    </message>
    <message>
        <source>By its outline it is taken as %1.</source>
        <translation>根据轮廓，按%1处理。</translation>
    </message>
    <message>
        <source>The signs of both old and young leaves were tried. Saying which it is rules out about half.</source>
        <translation>老叶和新叶的症状都已尝试。说明是哪一种可排除约一半。</translation>
    </message>
    <message>
        <source>Its margins are partly outside the picture, and they tell several deficiencies apart.</source>
        <translation>叶缘有一部分在图片之外，而叶缘可区分多种缺素症。</translation>
    </message>
    <message>
        <source>The largest of %1 leaves was taken. To choose another, mark its midrib.</source>
        <translation>已选用 %1 片叶中最大的一片。要选其他叶片，请标出其中脉。</translation>
    </message>
    <message>
        <source>The sign: %1</source>
        <translation>特征：%1</translation>
    </message>
    <message>
        <source>To confirm it: %1</source>
        <translation>确认方法：%1</translation>
    </message>
    <message>
        <source>Your leaf</source>
        <translation>您的叶片</translation>
    </message>
    <message>
        <source>Simulated: %1</source>
        <translation>模拟：%1</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>备注：%1</translation>
    </message>
    <message>
        <source>Compared with simulated maize leaves by Fieldlight.</source>
        <translation>由 Fieldlight 与模拟玉米叶片比对。</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>色卡</translation>
    </message>
    <message>
        <source>Grey card</source>
        <translation>灰卡</translation>
    </message>
    <message>
        <source>No leaf was found. Lay leaves apart on a plain background, or outline them.</source>
        <translation>未找到叶片。请将叶片分开放在纯色背景上，或手动勾画。</translation>
    </message>
    <message>
        <source>The background is not plain, so it cannot stand for a card, and only the leaf in the middle was looked for. Check its outline.</source>
        <translation>背景不是纯色，不能代替灰卡，且只查找了中间的叶片。请检查其轮廓。</translation>
    </message>
    <message>
        <source>If the background is white paper, it can stand for a card (--paper-white).</source>
        <translation>如果背景是白纸，可用它代替灰卡（--paper-white）。</translation>
    </message>
    <message>
        <source>Things that were left out, as too small for a leaf or not shaped like one: %1.</source>
        <translation>因太小或形状不像叶片而未计入的物体：%1。</translation>
    </message>
    <message>
        <source>All pictures</source>
        <translation>所有图片</translation>
    </message>
    <message>
        <source>This folder has no JPEG, PNG, TIFF, WebP or HEIC picture. Choose the folder that holds them.</source>
        <translation>此文件夹中没有 JPEG、PNG、TIFF、WebP 或 HEIC 图片。请选择存放图片的文件夹。</translation>
    </message>
    <message>
        <source>What lies round the leaf is too dark or too colourful to be white paper. Use a grey card or a colour chart, or measure without one.</source>
        <translation>叶片周围太暗或颜色太重，不是白纸。请使用灰卡或色卡，或不用参照直接测量。</translation>
    </message>
    <message>
        <source>Its picture has %1 leaves, and the table has %2 readings for it. Add a column &quot;leaf&quot; with each leaf&apos;s number.</source>
        <translation>其图片中有 %1 片叶，而表中有 %2 个读数。请添加“leaf”列，填写每片叶的编号。</translation>
    </message>
    <message>
        <source>Its picture has no leaf &quot;%1&quot;. Give a number from 1 to %2.</source>
        <translation>其图片中没有叶片“%1”。请给出 1 到 %2 之间的编号。</translation>
    </message>
    <message>
        <source>Meter readings need a column &quot;picture&quot; with the file names, and one headed &quot;spad&quot; or &quot;cab&quot;. Add those headers.</source>
        <translation>仪器读数需要一列“picture”填写文件名，以及一列“spad”或“cab”。请添加这些表头。</translation>
    </message>
    <message>
        <source>No leaf was measured in a picture of this name, so the reading is not used.</source>
        <translation>没有在同名图片中测量到叶片，因此未使用该读数。</translation>
    </message>
    <message>
        <source>%1 of %2 leaves have a reading, joined by their pictures&apos; names.</source>
        <translation>%2 片叶中有 %1 片按图片名称对应到了读数。</translation>
    </message>
    <message>
        <source>%1 of the 24 could be used.</source>
        <translation>24 个色块中有 %1 个可用。</translation>
    </message>
    <message>
        <source>White paper stands for a grey card. Papers differ, so the intervals are wider.</source>
        <translation>以白纸代替灰卡。纸张各不相同，因此区间更宽。</translation>
    </message>
    <message>
        <source>The paper is burnt out, so the leaves may read too pale. Use a darker exposure, or a grey card.</source>
        <translation>白纸已过曝，叶片读数可能偏淡。请降低曝光，或使用灰卡。</translation>
    </message>
    <message>
        <source>The scene&apos;s &quot;photographed-pigments&quot; are damaged. Remove them in a text editor, and match the photograph again.</source>
        <translation>场景中的“photographed-pigments”已损坏。请在文本编辑器中删除，再重新比对照片。</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>相机</translation>
    </message>
    <message>
        <source>Several files must all be maps. Put several flights&apos; means into one table, with a column of dates.</source>
        <translation>多个文件必须都是地图。请把多次飞行的均值放入一个表格，并加一列日期。</translation>
    </message>
    <message>
        <source>MAP... --zones FILE | TABLE | SCENE [options]</source>
        <translation>地图... --zones 文件 | 表格 | 场景 [选项]</translation>
    </message>
    <message>
        <source>Gives each plot&apos;s bands and nitrogen status, from drone maps or a table of band means.</source>
        <translation>根据无人机地图或波段均值表，给出各小区的波段值和氮素状况。</translation>
    </message>
    <message>
        <source>Scan to plant, median %L1 mm</source>
        <translation>扫描点到植株，中位数 %L1 mm</translation>
    </message>
    <message>
        <source>Simulated %1</source>
        <translation>模拟的 %1</translation>
    </message>
    <message>
        <source>Scans as text</source>
        <translation>文本格式的扫描</translation>
    </message>
    <message>
        <source>a scan of a plant</source>
        <translation>植株扫描</translation>
    </message>
    <message>
        <source>one band of a multispectral map</source>
        <translation>多光谱地图的一个波段</translation>
    </message>
    <message>
        <source>a table of a plant&apos;s blades</source>
        <translation>植株叶片表</translation>
    </message>
    <message>
        <source>a folder of a plant&apos;s organs</source>
        <translation>植株器官文件夹</translation>
    </message>
    <message>
        <source>Plots need a map with red and near infrared, a colour picture, or a map of NDRE or NDVI. If each band has a file of its own, give them all. If it has such bands, say which they are (--band-order).</source>
        <translation>小区分析需要含红光和近红外的地图、彩色图像，或 NDRE、NDVI 地图。若每个波段各有一个文件，请全部提供。若它有这些波段，请指明（--band-order）。</translation>
    </message>
    <message>
        <source>Its index reaches %L1, so it has been stretched, and its true values are lost. Export it with values from -1 to 1.</source>
        <translation>其指数达到 %L1，说明已被拉伸，真实值已丢失。请以 -1 到 1 的数值导出。</translation>
    </message>
    <message>
        <source>Its index reaches %L1, and is taken to be multiplied by 10,000.</source>
        <translation>其指数达到 %L1，按已乘以 10,000 处理。</translation>
    </message>
    <message>
        <source>%1 is band %2</source>
        <translation>%1为波段 %2</translation>
    </message>
    <message>
        <source>The camera is %1.</source>
        <translation>相机为 %1。</translation>
    </message>
    <message>
        <source>Its values are a picture&apos;s sRGB codes, with %L1 for white.</source>
        <translation>其数值是图像的 sRGB 编码，白色为 %L1。</translation>
    </message>
    <message>
        <source>Its values are taken to be in proportion to reflectance.</source>
        <translation>其数值按与反射率成正比处理。</translation>
    </message>
    <message>
        <source>By the map&apos;s own values, crop is where %1 is above %L2.</source>
        <translation>根据地图自身的数值，%1 高于 %L2 处为作物。</translation>
    </message>
    <message>
        <source>(green − red) ÷ (green + red)</source>
        <translation>(绿 − 红) ÷ (绿 + 红)</translation>
    </message>
    <message>
        <source>It has fewer than two blades with a length. Give a row for each rank.</source>
        <translation>有长度的叶片少于两片。请为每个叶位提供一行。</translation>
    </message>
    <message>
        <source>Its longest blade is %L1 m, which no maize has. Put the unit in the header, as in &quot;Length (cm)&quot;.</source>
        <translation>最长叶片为 %L1 m，玉米不可能如此。请在表头写明单位，如“Length (cm)”。</translation>
    </message>
    <message>
        <source>Blade %1 would be %L2 m long and %L3 m wide. Check its row, and put the units in the headers.</source>
        <translation>第 %1 片叶将长 %L2 m、宽 %L3 m。请检查该行，并在表头写明单位。</translation>
    </message>
    <message>
        <source>It has no widths, so each blade is a tenth as wide as it is long.</source>
        <translation>没有宽度，因此每片叶的宽度取其长度的十分之一。</translation>
    </message>
    <message>
        <source>It has no angles, so each blade leaves the stalk at 35°.</source>
        <translation>没有角度，因此每片叶与茎秆的夹角取 35°。</translation>
    </message>
    <message>
        <source>Its angles are taken to be from level.</source>
        <translation>其角度按与水平面的夹角处理。</translation>
    </message>
    <message>
        <source>Its angles are taken to be from the stalk.</source>
        <translation>其角度按与茎秆的夹角处理。</translation>
    </message>
    <message>
        <source>Line %1 is no blade, and is left out.</source>
        <translation>第 %1 行不是叶片，已略去。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no rank. Count the leaves from 1, at the bottom, up to %2.</source>
        <translation>“%1”不是叶位。请从最下面的 1 数起，最多到 %2。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is &quot;%2&quot;, which no blade has. Correct it, or leave the cell empty.</source>
        <translation>“%1”为“%2”，叶片不可能如此。请更正，或将单元格留空。</translation>
    </message>
    <message>
        <source>It has %1 values of &quot;%2&quot;, and one plant is grown from a table. Keep the rows of one.</source>
        <translation>“%2”有 %1 个值，而一个表格只生成一株植株。请只保留其中一个的行。</translation>
    </message>
    <message>
        <source>Some ranks have several rows, whose mean is taken.</source>
        <translation>有些叶位有多行，取其平均值。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no unit, and is taken to be in %2.</source>
        <translation>“%1”没有单位，按 %2 处理。</translation>
    </message>
    <message>
        <source>What rank %1 lacks is taken from the ranks beside it.</source>
        <translation>叶位 %1 缺少的数值取自相邻叶位。</translation>
    </message>
    <message>
        <source>No blades were found. Head the columns Rank, Length (cm), Width (cm) and Angle.</source>
        <translation>未找到叶片。请将各列命名为 Rank、Length (cm)、Width (cm) 和 Angle。</translation>
    </message>
    <message>
        <source>It has points and no faces, so it is read as a scan. If it should have faces, the file is cut short.</source>
        <translation>它只有点而没有面，因此按扫描读取。若本应有面，则文件不完整。</translation>
    </message>
    <message>
        <source>It has no points. Export the scan again.</source>
        <translation>它没有点。请重新导出扫描。</translation>
    </message>
    <message>
        <source>%L1 points have no usable coordinates, and are left out.</source>
        <translation>%L1 个点没有可用的坐标，已略去。</translation>
    </message>
    <message>
        <source>The folder holds no plant. Choose a mesh or a scan, or a folder with a file for each organ.</source>
        <translation>文件夹中没有植株。请选择网格或扫描，或每个器官一个文件的文件夹。</translation>
    </message>
    <message>
        <source>Some of the folder&apos;s files are meshes and others are clouds. Keep one kind in it.</source>
        <translation>文件夹中有的文件是网格，有的是点云。请只保留一种。</translation>
    </message>
    <message>
        <source>The scan is damaged or cut short: it holds less than its header says. Copy or download it again.</source>
        <translation>扫描已损坏或不完整：内容少于文件头所述。请重新复制或下载。</translation>
    </message>
    <message>
        <source>Its first element is not points with x, y and z. Export the scan again, as plain PLY.</source>
        <translation>其第一个元素不是含 x、y、z 的点。请将扫描重新导出为普通 PLY。</translation>
    </message>
    <message>
        <source>This line is not %1 numbers, as those before it are. Correct it, or export the scan again.</source>
        <translation>此行不像前面各行那样是 %1 个数字。请更正，或重新导出扫描。</translation>
    </message>
    <message>
        <source>No pixel&apos;s red is darker than 1000, so the offset of 1000 that Sentinel-2&apos;s products have had since 2022 is taken off.</source>
        <translation>没有像素的红光低于 1000，因此减去 Sentinel-2 产品自 2022 年起带有的 1000 偏移量。</translation>
    </message>
    <message>
        <source>Its bands are tagged as a colour picture&apos;s, but a crop would not look so. By their pixels they are %1. If that is wrong, give their order (--band-order).</source>
        <translation>其波段被标记为彩色图像的波段，但作物不会是这样。根据像素，它们是 %1。若不对，请给出顺序（--band-order）。</translation>
    </message>
    <message>
        <source>Some of its bands have no names. By their pixels they are %1. If that is wrong, give their order (--band-order).</source>
        <translation>部分波段没有名称。根据像素，它们是 %1。若不对，请给出顺序（--band-order）。</translation>
    </message>
    <message>
        <source>Its bands could be %1, or %2.</source>
        <translation>其波段可能是 %1，也可能是 %2。</translation>
    </message>
    <message>
        <source>Its three bands have no names, and are taken as red, green and blue.</source>
        <translation>其三个波段没有名称，按红、绿、蓝处理。</translation>
    </message>
    <message>
        <source>Some of its bands have no names, and no usual order makes it look like a crop. They are taken as %1.</source>
        <translation>部分波段没有名称，且按任何常见顺序都不像作物。暂按 %1 处理。</translation>
    </message>
    <message>
        <source>Its bands are named %1, but a crop is brightest in the near infrared, and darker in red than in green.</source>
        <translation>其波段名为 %1，但作物应在近红外最亮，且红光比绿光暗。</translation>
    </message>
    <message>
        <source>By their pixels they are %1.</source>
        <translation>根据像素，它们是 %1。</translation>
    </message>
    <message>
        <source>Band %1 has reflectance from %L2 to %L3, and no surface lies outside 0 to 1. Check the flight&apos;s calibration before trusting its numbers.</source>
        <translation>波段 %1 的反射率为 %L2 到 %L3，而任何表面都在 0 到 1 之间。请先检查此次飞行的校准，再采信其数值。</translation>
    </message>
    <message>
        <source>%1 is made of these bands: %2.</source>
        <translation>%1 由这些波段算出：%2。</translation>
    </message>
    <message>
        <source>It holds several rasters. %1 is read, and not %2. For another, give its own file.</source>
        <translation>其中有多个栅格。读取的是 %1，而非 %2。要用其他的，请直接给出其文件。</translation>
    </message>
    <message>
        <source>Its bands&apos; files could not be stacked (%1). Each must be whole, say where it lies, and have the same coordinate system.</source>
        <translation>无法叠合各波段的文件（%1）。每个文件都必须完整、带有位置，并使用相同的坐标系。</translation>
    </message>
    <message>
        <source>The folder holds no map. Choose a GeoTIFF, or a folder with one for each band, named after it.</source>
        <translation>文件夹中没有地图。请选择 GeoTIFF，或每个波段一个文件并以波段命名的文件夹。</translation>
    </message>
    <message>
        <source>It holds %1 flights, and the last is read.</source>
        <translation>其中有 %1 次飞行，读取的是最后一次。</translation>
    </message>
    <message>
        <source>This is a point cloud, with no surfaces to draw. Open it as one plant (--plant), to have blades fitted to it.</source>
        <translation>这是点云，没有可绘制的表面。请将其作为单株打开（--plant），以便拟合叶片。</translation>
    </message>
    <message>
        <source>Its stalk leans %1° from that, and is stood upright.</source>
        <translation>其茎秆相对该方向倾斜 %1°，已扶正。</translation>
    </message>
    <message>
        <source>In no usual unit is it the size of maize, so it is scaled to a usual size, and its lengths are not its own. Give its unit (--plant-unit).</source>
        <translation>按任何常用单位它都不是玉米的大小，因此已缩放到常见大小，其长度并非真实值。请给出单位（--plant-unit）。</translation>
    </message>
    <message>
        <source>Its blades are told apart by the file&apos;s labels.</source>
        <translation>其叶片按文件中的标签区分。</translation>
    </message>
    <message>
        <source>Its blades are told apart by their shape.</source>
        <translation>其叶片按形状区分。</translation>
    </message>
    <message>
        <source>Its longest blade would be %L1 m, which no maize has. Set its unit (--plant-unit).</source>
        <translation>其最长叶片将为 %L1 m，玉米不可能如此。请设置单位（--plant-unit）。</translation>
    </message>
    <message>
        <source>Our own blades are fitted to it. Half of the scan lies within %L1 mm of them, and 95% within %L2 mm.</source>
        <translation>已为其拟合我们的叶片。一半的扫描点与之相距不超过 %L1 mm，95% 不超过 %L2 mm。</translation>
    </message>
    <message>
        <source>%1% of the leaf area lies on none of the fitted blades. Some may be missing, or two taken for one. Look at them together (--show-scan).</source>
        <translation>%1% 的叶面积不在任何拟合叶片上。可能有叶片缺失，或两片被当作一片。请将两者一起查看（--show-scan）。</translation>
    </message>
    <message>
        <source>The stalk, and the blades&apos; arch and twist, are as on the built-in plant.</source>
        <translation>茎秆以及叶片的弯曲和扭转与内置植株相同。</translation>
    </message>
    <message>
        <source>it has too few points to show leaves. Bring one with a few thousand or more.</source>
        <translation>点太少，看不出叶片。请提供至少有几千个点的扫描。</translation>
    </message>
    <message>
        <source>it is flat. If it is of land, save it as LAS or XYZ, and use it as the terrain (--dem).</source>
        <translation>它是平的。若是地面，请另存为 LAS 或 XYZ，并用作地形（--dem）。</translation>
    </message>
    <message>
        <source>it has far more surface than a plant&apos;s leaves. Cut one plant out of it.</source>
        <translation>其表面远多于一株植株的叶片。请从中裁出一株。</translation>
    </message>
    <message>
        <source>no stalk is found in it. If it is a plant, say which way is up (--plant-up).</source>
        <translation>其中找不到茎秆。若是植株，请指明向上的方向（--plant-up）。</translation>
    </message>
    <message>
        <source>fewer than two leaves are found on its stalk. If it is one organ, give the folder that has them all. If it is a plant, say which way is up (--plant-up).</source>
        <translation>茎秆上找到的叶片少于两片。若是单个器官，请给出含全部器官的文件夹。若是植株，请指明向上的方向（--plant-up）。</translation>
    </message>
    <message>
        <source>it has %1 branches, and maize has about 20 leaves. Cut one plant out of it.</source>
        <translation>它有 %1 个分枝，而玉米约有 20 片叶。请从中裁出一株。</translation>
    </message>
    <message>
        <source>%1% of it lies on no blade. Cut one plant out of it, or label its leaves.</source>
        <translation>其中 %1% 不在任何叶片上。请从中裁出一株，或为叶片加标签。</translation>
    </message>
    <message>
        <source>Its bands are these files: %1.</source>
        <translation>其波段是这些文件：%1。</translation>
    </message>
    <message>
        <source>The simulated courses take &quot;%1&quot; as nitrogen in %2, all put on at planting.</source>
        <translation>模拟曲线将“%1”视为以 %2 计的氮量，全部在播种时施入。</translation>
    </message>
    <message>
        <source>The plots have no column of nitrogen rates, so one course is simulated, with the nitrogen that is given (--n-rate, --fertilise).</source>
        <translation>小区没有施氮量列，因此只按给定的氮量模拟一条曲线（--n-rate、--fertilise）。</translation>
    </message>
    <message>
        <source>Plot %1</source>
        <translation>小区 %1</translation>
    </message>
    <message>
        <source>The flight of %1 lies outside the season. Check the planting date.</source>
        <translation>%1 的飞行不在生长季内。请检查播种日期。</translation>
    </message>
    <message>
        <source>A flight with no date is judged at %1. Put the date in its file&apos;s or its folder&apos;s name, or in a table&apos;s column, like 2026-07-15.</source>
        <translation>没有日期的飞行按 %1 判定。请把日期写在文件名、文件夹名或表格的一列中，如 2026-07-15。</translation>
    </message>
    <message>
        <source>All flights are judged at one stage. With a planting date (--planted), each gets its own.</source>
        <translation>所有飞行都按同一生育期判定。给出播种日期（--planted）后，各用其自己的生育期。</translation>
    </message>
    <message>
        <source>From flight to flight</source>
        <translation>各次飞行的变化</translation>
    </message>
    <message>
        <source>Thin lines are plots, and thick ones the means of their treatments.</source>
        <translation>细线为各小区，粗线为各处理的均值。</translation>
    </message>
    <message>
        <source>It is not sure which band is which. Give their order (--band-order).</source>
        <translation>无法确定各波段是什么。请给出顺序（--band-order）。</translation>
    </message>
    <message>
        <source>Nothing says at which wavelength its red edge lies, so %1 nm is taken.</source>
        <translation>没有信息说明其红边的波长，因此取 %1 nm。</translation>
    </message>
    <message>
        <source>For another, name the camera (--camera).</source>
        <translation>若是其他波长，请指明相机（--camera）。</translation>
    </message>
    <message>
        <source>The well-fed plots look more like 730 nm, as DJI&apos;s and Parrot&apos;s cameras have. Shortages would then be worse, as the intervals allow. Name the camera (--camera).</source>
        <translation>养分充足的小区更像 730 nm，即 DJI 和 Parrot 相机的波长。那样缺氮会更重，区间已包含这种可能。请指明相机（--camera）。</translation>
    </message>
    <message>
        <source>Plant mesh or scan</source>
        <translation>植株网格或扫描</translation>
    </message>
    <message>
        <source>A mesh or a scan of one plant, or a folder of its organs, sown in place of the built-in maize. Several make a mixed stand.</source>
        <translation>单株的网格或扫描，或其器官文件夹，用来代替内置玉米播种。多个可组成混合群体。</translation>
    </message>
    <message>
        <source>Measured blades</source>
        <translation>实测叶片</translation>
    </message>
    <message>
        <source>A table of each rank&apos;s length, width and angle, to grow the plant with.</source>
        <translation>各叶位长度、宽度和角度的表格，用来生成植株。</translation>
    </message>
    <message>
        <source>Draw it as</source>
        <translation>绘制方式</translation>
    </message>
    <message>
        <source>Its own triangles, or our blades fitted to it. Meshes are usually the first, and scans the second.</source>
        <translation>用其自身的三角形，或用为其拟合的叶片。网格通常用前者，扫描通常用后者。</translation>
    </message>
    <message>
        <source>As is usual</source>
        <translation>按惯例</translation>
    </message>
    <message>
        <source>Its own mesh</source>
        <translation>其自身网格</translation>
    </message>
    <message>
        <source>Fitted blades</source>
        <translation>拟合的叶片</translation>
    </message>
    <message>
        <source>Show the scan</source>
        <translation>显示扫描</translation>
    </message>
    <message>
        <source>In the plant view, draws its points over the fitted plant, coloured by their distance from it.</source>
        <translation>在单株视图中，把扫描点画在拟合植株上，并按距离着色。</translation>
    </message>
    <message>
        <source>An orthomosaic, a folder or a zip with a file for each band, or a table of each plot&apos;s band means.</source>
        <translation>正射影像、每个波段一个文件的文件夹或 zip，或各小区的波段均值表。</translation>
    </message>
    <message>
        <source>For bands with no names, or wrong ones. A wavelength in nm may stand for a name, and ndre or ndvi for an index.</source>
        <translation>用于没有名称或名称有误的波段。可用以 nm 计的波长代替名称，用 ndre 或 ndvi 表示指数。</translation>
    </message>
    <message>
        <source>As the file says</source>
        <translation>按文件所述</translation>
    </message>
    <message>
        <source>It gives the bands&apos; wavelengths. The same crop has a much lower NDRE at a red edge of 730 nm than at 717.</source>
        <translation>它给出各波段的波长。同一作物在 730 nm 红边下的 NDRE 远低于 717 nm。</translation>
    </message>
    <message>
        <source>Meshes and scans</source>
        <translation>网格和扫描</translation>
    </message>
    <message>
        <source>This is no scan of one maize plant: %1</source>
        <translation>这不是单株玉米的扫描：%1</translation>
    </message>
    <message>
        <source>A slide has a size of its own. Leave out --width.</source>
        <translation>幻灯片有固定的尺寸。请去掉 --width。</translation>
    </message>
    <message>
        <source>The slides are in %1.</source>
        <translation>幻灯片位于 %1。</translation>
    </message>
    <message>
        <source>Draws a labelled sheet, or slides, of pictures that differ in one value or two.</source>
        <translation>绘制带标注的对比图或幻灯片，各子图有一个或两个参数不同。</translation>
    </message>
    <message>
        <source>A scene option without its dashes, or deficiency, preset or treatment. A second one makes a grid. With none, the scene&apos;s treatments are compared.</source>
        <translation>去掉前导短横线的场景选项，或 deficiency、preset、treatment。指定第二个则排成方阵。不指定则比较场景中的各处理。</translation>
    </message>
    <message>
        <source>Samples that are low, out of those judged</source>
        <translation>偏低的样品数 / 已判定的样品数</translation>
    </message>
    <message>
        <source>Writes a row for each sample, with your own columns.</source>
        <translation>每个样品写一行，并保留您自己的各列。</translation>
    </message>
    <message>
        <source>Writes a summary of one page.</source>
        <translation>写出一页的汇总。</translation>
    </message>
    <message>
        <source>Groups the summary&apos;s samples. The default is a column of treatments, if there is one; or give none.</source>
        <translation>对汇总中的样品分组。默认按处理列（如有）分组；也可指定 none。</translation>
    </message>
    <message>
        <source>Writes one vector figure for a journal.</source>
        <translation>写出一幅供期刊使用的矢量图。</translation>
    </message>
    <message>
        <source>Of that figure: 85 for a column. Default 180, for a page.</source>
        <translation>该图的宽度：单栏为 85。默认 180，即整页。</translation>
    </message>
    <message>
        <source>It has no coordinate system, so it has no place on a globe. Name one, such as EPSG:32615 (--crs).</source>
        <translation>它没有坐标系，无法在地球上定位。请指定一个，如 EPSG:32615（--crs）。</translation>
    </message>
    <message>
        <source>To use it, add it under Zones (--drive).</source>
        <translation>如需使用，请在“分区”中添加（--drive）。</translation>
    </message>
    <message>
        <source>Leaf %1: %2</source>
        <translation>第 %1 叶：%2</translation>
    </message>
    <message>
        <source>little to see yet</source>
        <translation>尚不明显</translation>
    </message>
    <message>
        <source>Leaf %1</source>
        <translation>第 %1 叶</translation>
    </message>
    <message>
        <source>%1 and its look-alikes, at %2</source>
        <translation>%1及其易混症状（%2）</translation>
    </message>
    <message>
        <source>%1 in maize</source>
        <translation>玉米%1</translation>
    </message>
    <message>
        <source>Deficiencies in maize</source>
        <translation>玉米缺素症状</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <comment>a subject and a growth stage</comment>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>The words leave no room for the pictures on a slide. Shorten the title, or the treatments&apos; names.</source>
        <translation>文字太多，幻灯片上放不下图片。请缩短标题或处理名称。</translation>
    </message>
    <message>
        <source>There is nothing to compare. Vary a value (--vary nitrogen=0,0.4,0.8), or give the scene two treatments.</source>
        <translation>没有可比较的内容。请改变某个参数（--vary nitrogen=0,0.4,0.8），或为场景设置两个处理。</translation>
    </message>
    <message>
        <source>A preset, a treatment and a deficiency each set the whole leaf, so one would undo the other. Vary only one of them.</source>
        <translation>预设、处理和缺素都会设定整片叶子，会相互抵消。请只变动其中一个。</translation>
    </message>
    <message>
        <source>These sheets hold leaves too, and are not read: %1. Choose one (--sheet).</source>
        <translation>以下工作表也含叶片，但未读取：%1。请选择一个（--sheet）。</translation>
    </message>
    <message>
        <source>None of these is low.</source>
        <translation>以上均不偏低。</translation>
    </message>
    <message>
        <source>The plant of each sample, simulated</source>
        <translation>各样品的植株（模拟）</translation>
    </message>
    <message>
        <source>The typical plant, simulated from the medians</source>
        <translation>典型植株（按中位数模拟）</translation>
    </message>
    <message>
        <source>Tissue summary</source>
        <translation>植株养分汇总</translation>
    </message>
    <message>
        <source>Each sample, and the range of sufficiency in green</source>
        <translation>各样品的值，绿色为适宜范围</translation>
    </message>
    <message>
        <source>Orange triangles are low.</source>
        <translation>橙色三角形表示偏低。</translation>
    </message>
    <message>
        <source>None of its columns makes from 2 to %1 groups.</source>
        <translation>没有哪一列能分出 2 到 %1 组。</translation>
    </message>
    <message>
        <source>Group by one of: %1.</source>
        <translation>请按以下某一列分组：%1。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no column to group by.</source>
        <translation>“%1”不是可用于分组的列。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has %2 values, and a summary has room for %3 groups.</source>
        <translation>“%1”有 %2 个值，而汇总最多容纳 %3 组。</translation>
    </message>
    <message>
        <source>All samples</source>
        <translation>全部样品</translation>
    </message>
    <message>
        <source>(empty)</source>
        <translation>（空）</translation>
    </message>
    <message>
        <source>No sample is maize, so there is nothing to sum up. If they are, write that under Crop.</source>
        <translation>没有玉米样品，无法汇总。如果是玉米，请在“作物”列中注明。</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <comment>a nutrient and a count of samples</comment>
        <translation>%1 %2 个</translation>
    </message>
    <message>
        <source>Samples of maize: %1.</source>
        <translation>玉米样品：%1 个。</translation>
    </message>
    <message>
        <source>Could not be judged: %1.</source>
        <translation>无法判定：%1。</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>实测</translation>
    </message>
    <message>
        <source>Modelled</source>
        <translation>模拟</translation>
    </message>
    <message>
        <source>Laboratory, µg/cm²</source>
        <translation>实验室值，µg/cm²</translation>
    </message>
    <message>
        <source>Fitted, µg/cm²</source>
        <translation>拟合值，µg/cm²</translation>
    </message>
    <message>
        <source>Chlorophyll, fitted with no calibration: RMSE %1 µg/cm², bias %2 µg/cm² (n = %3).</source>
        <translation>叶绿素（未校准的拟合）：RMSE %1 µg/cm²，偏差 %2 µg/cm²（n = %3）。</translation>
    </message>
    <message>
        <source>%1: %2 of %3 leaves, by chlorophyll</source>
        <translation>%1：%3 片叶中的 %2 片，按叶绿素排列</translation>
    </message>
    <message>
        <source>%1: the leaves, by chlorophyll</source>
        <translation>%1：各叶片，按叶绿素排列</translation>
    </message>
    <message>
        <source>The charts show up to %1 of the leaves. The errors are of them all.</source>
        <translation>图中最多显示 %1 片叶。误差按全部叶片计算。</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>Guessing the mean colour</source>
        <translation>以平均颜色作猜测</translation>
    </message>
    <message>
        <source>Model: %1. Colours are in linear sRGB under D65, and ΔE00 is the CIEDE2000 difference. Dashed lines are 1:1.</source>
        <translation>模型：%1。颜色为 D65 下的线性 sRGB，ΔE00 为 CIEDE2000 色差。虚线为 1:1 线。</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>列</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>读作</translation>
    </message>
    <message>
        <source>Further notes, for which there is no room here: %1.</source>
        <translation>此处放不下的其他说明：%1 条。</translation>
    </message>
    <message>
        <source>A fitted plant stands on the foot of its stalk, so its base (--plant-base) has no effect.</source>
        <translation>拟合的植株立于其茎秆基部，因此所给的基点（--plant-base）不起作用。</translation>
    </message>
    <message>
        <source>a yellow V from the tip, down the midrib</source>
        <translation>自叶尖沿中脉呈 V 形发黄</translation>
    </message>
    <message>
        <source>purple from the tip and the margins</source>
        <translation>自叶尖和叶缘发紫</translation>
    </message>
    <message>
        <source>scorched margins, with a green middle</source>
        <translation>叶缘焦枯，中部仍绿</translation>
    </message>
    <message>
        <source>pale stripes on the old leaves</source>
        <translation>老叶有浅色条纹</translation>
    </message>
    <message>
        <source>young leaves pale and striped, with no V</source>
        <translation>新叶色浅、有条纹，无 V 形</translation>
    </message>
    <message>
        <source>white bands beside the midrib</source>
        <translation>中脉两侧有白色宽带</translation>
    </message>
    <message>
        <source>sharp stripes on the young leaves</source>
        <translation>新叶有清晰条纹</translation>
    </message>
    <message>
        <source>faint, broken streaks</source>
        <translation>条纹浅淡而断续</translation>
    </message>
    <message>
        <source>white spots in rows</source>
        <translation>白色斑点成行</translation>
    </message>
    <message>
        <source>yellowing and drying early</source>
        <translation>提早发黄干枯</translation>
    </message>
    <message>
        <source>rolled, and drying from the tip</source>
        <translation>卷曲，并自叶尖干枯</translation>
    </message>
    <message>
        <source>&quot;%1&quot; tells %2 flights apart, and each has its own reference. To take them as one, give none as their column (--flights none).</source>
        <translation>“%1”区分出 %2 次飞行，各有自己的参照。要视为一次，请将其列设为 none（--flights none）。</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>&quot;%1&quot; sets this wherever it has a value. Remove it under Zones (--drive none).</source>
        <translation>凡“%1”有值之处，此项由它设定。请在“分区”中移除它（--drive none）。</translation>
    </message>
    <message>
        <source>Set nitrogen by</source>
        <translation>氮的设定方式</translation>
    </message>
    <message>
        <source>The unit that it was set in</source>
        <translation>设定时所用的单位</translation>
    </message>
    <message>
        <source>This leaf reads SPAD %1 when it lacks nothing, and a well-fed one %2. So one leaf nitrogen gives another SPAD on each. For the well-fed leaf, choose its preset (--preset well-fed).</source>
        <translation>此叶片不缺素时读数为 SPAD %1，营养充足的叶片为 %2，因此同一叶片含氮量在两者上对应不同的 SPAD。如需营养充足的叶片，请选择其预设（--preset well-fed）。</translation>
    </message>
    <message>
        <source>A SPAD reading sets the chlorophyll. Give the well-fed leaf&apos;s reading (--spad-reference) in place of its chlorophyll (--cab).</source>
        <translation>SPAD 读数会设定叶绿素。请给出氮充足叶片的读数（--spad-reference），代替其叶绿素（--cab）。</translation>
    </message>
    <message>
        <source>Your own plant</source>
        <translation>您自己的植株</translation>
    </message>
    <message>
        <source>Of a map or a slide. Without one, it is named after what it shows.</source>
        <translation>地图或幻灯片的标题。不填则按所示内容命名。</translation>
    </message>
    <message>
        <source>Of maps, guides and reports.</source>
        <translation>用于地图、指南和报告。</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>页面</translation>
    </message>
    <message>
        <source>A sheet is as high as its panels need, and slides are 16:9. Automatic is a sheet, or for a guide&apos;s PDF, paper.</source>
        <translation>插图的高度随子图而定，幻灯片为 16:9。“自动”为插图；指南的 PDF 则用纸张。</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>插图</translation>
    </message>
    <message>
        <source>Slide</source>
        <translation>幻灯片</translation>
    </message>
    <message>
        <source>All plants at one scale</source>
        <translation>所有植株用同一比例</translation>
    </message>
    <message>
        <source>On slides, so that their sizes can be compared. Otherwise each fills its panel.</source>
        <translation>用于幻灯片，便于比较大小。否则每株各自填满子图。</translation>
    </message>
    <message>
        <source>Close-ups of the leaves</source>
        <translation>叶片特写</translation>
    </message>
    <message>
        <source>On slides, each plant has the leaf that shows its sign beside it.</source>
        <translation>在幻灯片上，每株旁边附有显示其症状的叶片。</translation>
    </message>
    <message>
        <source>By its name and its values this is an index, and not heights. To colour the crop by it, add it under Zones (--drive).</source>
        <translation>从名称和数值看，这是指数而非高度。要用它为作物着色，请在“分区”中添加（--drive）。</translation>
    </message>
    <message>
        <source>The zones&apos; &quot;%1&quot; sets &quot;%2&quot;, from %3 at %4 to %5 at %6. This is only an illustration: set your own curve under Zones (--drive).</source>
        <translation>分区的“%1”决定“%2”：属性值为 %4 时取 %3，为 %6 时取 %5。这只是示意，请在“分区”中设置自己的曲线（--drive）。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no measure of &quot;%2&quot;, so it is stretched from %3 at %4 to %5 at %6. This is only an illustration: set your own curve under Zones (--drive).</source>
        <translation>“%1”并非“%2”的量度，因此从 %4 时的 %3 拉伸到 %6 时的 %5。这只是示意：请在“分区”中自行设定曲线（--drive）。</translation>
    </message>
    <message>
        <source>The zones&apos; &quot;%1&quot; is not used, since you have set &quot;%2&quot;. To use it, add it under Zones (--drive).</source>
        <translation>由于您已设定“%2”，分区的“%1”未被使用。如需使用，请在“分区”中添加（--drive）。</translation>
    </message>
    <message>
        <source>Wavelength (nm)</source>
        <translation>波长（nm）</translation>
    </message>
    <message>
        <source>Reflected</source>
        <translation>反射</translation>
    </message>
    <message>
        <source>Transmitted</source>
        <translation>透射</translation>
    </message>
    <message>
        <source>% of the light</source>
        <translation>占入射光的 %</translation>
    </message>
    <message>
        <source>Spectrum of the leaf</source>
        <translation>叶片光谱</translation>
    </message>
    <message>
        <source>One slide, 16:9.</source>
        <translation>一张幻灯片，16:9。</translation>
    </message>
    <message>
        <source>%1 slides, 16:9.</source>
        <translation>%1 张幻灯片，16:9。</translation>
    </message>
    <message>
        <source>&amp;Paper</source>
        <translation>纸张(&amp;P)</translation>
    </message>
    <message>
        <source>Each deficiency has a severity of %1.</source>
        <translation>各缺素程度均为 %1。</translation>
    </message>
    <message>
        <source>These columns are not used as nutrients: %1.</source>
        <translation>以下各列未作为养分使用：%1。</translation>
    </message>
    <message>
        <source>If one is a nutrient, head it with its symbol and unit, as &quot;N (%)&quot;.</source>
        <translation>若其中有养分，请用元素符号和单位作表头，如“N (%)”。</translation>
    </message>
    <message>
        <source>Medians</source>
        <translation>中位数</translation>
    </message>
    <message>
        <source>Yield %1</source>
        <translation>产量 %1</translation>
    </message>
    <message>
        <source>Yield is the median of &quot;%1&quot;.</source>
        <translation>产量为“%1”的中位数。</translation>
    </message>
    <message>
        <source>The ranges are for the ear leaf at tasselling, and may not hold for: %1.</source>
        <translation>适宜范围针对抽雄期的穗位叶，可能不适用于：%1。</translation>
    </message>
    <message>
        <source>High-quality drawing</source>
        <translation>高质量绘制</translation>
    </message>
    <message>
        <source>Without close-ups, two rows fit on one.</source>
        <translation>不用特写时，一张可放两行。</translation>
    </message>
    <message>
        <source>Modelled lightness, L*</source>
        <translation>模拟明度，L*</translation>
    </message>
    <message>
        <source>Gives a zone a treatment, a nitrogen rate such as 120lb/ac, or a deficiency such as sulfur. Repeatable.</source>
        <translation>为分区指定处理、施氮量（如 120lb/ac）或缺素（如 sulfur）。可重复。</translation>
    </message>
    <message>
        <source>That place is far from the terrain, whose middle is %1,%2. Give east and then north, or longitude and then latitude.</source>
        <translation>该位置远离地形，地形中心为 %1,%2。请先给东坐标再给北坐标，或先给经度再给纬度。</translation>
    </message>
    <message>
        <source>Zone %1</source>
        <translation>分区 %1</translation>
    </message>
    <message>
        <source>That line does not cross the field. Click a place on either side of it.</source>
        <translation>这条线没有穿过田块。请在田块两侧各点一处。</translation>
    </message>
    <message>
        <source>It has more than %L1 trees or %L2 buildings near the field. Cut the file to a smaller area.</source>
        <translation>田块附近的树木超过 %L1 棵或建筑超过 %L2 座。请把文件裁剪到更小的范围。</translation>
    </message>
    <message>
        <source>%1 features lie more than %2 m from the field, and are left out.</source>
        <translation>%1 个要素距田块超过 %2 m，已略去。</translation>
    </message>
    <message>
        <source>%1 features are no road, tree or building, and are left out.</source>
        <translation>%1 个要素不是道路、树木或建筑，已略去。</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1：%2。</translation>
    </message>
    <message>
        <source>The land round the field is illustrative.</source>
        <translation>田块周围的景观仅为示意。</translation>
    </message>
    <message>
        <source>%1 zones</source>
        <translation>%1 个分区</translation>
    </message>
    <message>
        <source>The others are compared with this</source>
        <translation>其他分区与此比较</translation>
    </message>
    <message>
        <source>You will not see this difference</source>
        <translation>看不出这一差异</translation>
    </message>
    <message>
        <source>Only on the lower leaves</source>
        <translation>仅在下部叶片上</translation>
    </message>
    <message>
        <source>From the road</source>
        <translation>从路边</translation>
    </message>
    <message>
        <source>From the air</source>
        <translation>从空中</translation>
    </message>
    <message>
        <source>%1 (%2 to %3)</source>
        <translation>%1（%2 至 %3）</translation>
    </message>
    <message>
        <source>The rest</source>
        <translation>其余</translation>
    </message>
    <message>
        <source>Zone</source>
        <translation>分区</translation>
    </message>
    <message>
        <source>Total N, lb</source>
        <translation>总氮，lb</translation>
    </message>
    <message>
        <source>Total N, kg</source>
        <translation>总氮，kg</translation>
    </message>
    <message>
        <source>Where it can be seen</source>
        <translation>何处可见</translation>
    </message>
    <message>
        <source>Yield, %1</source>
        <translation>产量，%1</translation>
    </message>
    <message>
        <source>Margin over N, per acre</source>
        <translation>扣除氮肥的收益，每英亩</translation>
    </message>
    <message>
        <source>Margin over N, per ha</source>
        <translation>扣除氮肥的收益，每公顷</translation>
    </message>
    <message>
        <source>Various</source>
        <translation>多种</translation>
    </message>
    <message>
        <source>Yields are a scenario for a goal of %1, from a curve for nitrogen alone. In brackets is the spread among its five trials.</source>
        <translation>产量是目标为 %1 时的情景，依据仅含氮素的曲线。括号内为其五个试验的范围。</translation>
    </message>
    <message>
        <source>The margin is grain at %1, less nitrogen at %2.</source>
        <translation>收益按籽粒 %1 计，扣除氮肥 %2。</translation>
    </message>
    <message>
        <source>There is no margin, as that needs the prices of both grain and nitrogen.</source>
        <translation>未计算收益，因为需要籽粒和氮肥两种价格。</translation>
    </message>
    <message>
        <source>Grain seems very cheap beside nitrogen. The prices are taken as of a tonne and a kilogram, unless they end in /bu and /lb.</source>
        <translation>与氮肥相比籽粒似乎过于便宜。除非以 /bu 和 /lb 结尾，价格按每吨和每千克计。</translation>
    </message>
    <message>
        <source>a map of roads, trees and buildings</source>
        <translation>道路、树木和建筑的地图</translation>
    </message>
    <message>
        <source>for the land round the field (--features)</source>
        <translation>用于田块周围的景观 (--features)</translation>
    </message>
    <message>
        <source>None of its %1 features is a road, a tree or a building. Use an OpenStreetMap extract, or give each feature a &quot;type&quot; of road, track, tree, tree row, wood or building.</source>
        <translation>其 %1 个要素都不是道路、树木或建筑。请使用 OpenStreetMap 导出文件，或为每个要素设置 &quot;type&quot;：road、track、tree、tree row、wood 或 building。</translation>
    </message>
    <message>
        <source>roads, trees and buildings</source>
        <translation>道路、树木和建筑</translation>
    </message>
    <message>
        <source>The printer did not take the page. Check that it is on, or export a PDF.</source>
        <translation>打印机未接收该页。请检查打印机是否开启，或导出 PDF。</translation>
    </message>
    <message>
        <source>Illustrative land</source>
        <translation>示意景观</translation>
    </message>
    <message>
        <source>Made-up parcels, a ditch and a track round the field, and residue underfoot. No measurement sees them.</source>
        <translation>田块周围虚构的地块、沟渠和土路，以及地面残茬。任何测量都不包含它们。</translation>
    </message>
    <message>
        <source>Roads, trees, buildings</source>
        <translation>道路、树木、建筑</translation>
    </message>
    <message>
        <source>An OpenStreetMap extract, or your own shapes with a &quot;type&quot; for each.</source>
        <translation>OpenStreetMap 导出文件，或您自己的带 &quot;type&quot; 属性的图形。</translation>
    </message>
    <message>
        <source>It is for the roadside view.</source>
        <translation>仅用于路边视图。</translation>
    </message>
    <message>
        <source>It needs a yield goal.</source>
        <translation>需要目标产量。</translation>
    </message>
    <message>
        <source>bu/ac</source>
        <translation>bu/ac</translation>
    </message>
    <message>
        <source>Roadside</source>
        <translation>路边</translation>
    </message>
    <message>
        <source>Stand at</source>
        <translation>站立位置</translation>
    </message>
    <message>
        <source>A place for the roadside view, in the field&apos;s own coordinates. Without one, it is at the field&apos;s edge.</source>
        <translation>路边视图的位置，使用田块自身的坐标。未指定时位于田边。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a place. Give east and then north, like 437900,4641300.</source>
        <translation>&quot;%1&quot; 不是位置。请先给东坐标再给北坐标，如 437900,4641300。</translation>
    </message>
    <message>
        <source>Fill zones with</source>
        <translation>分区填充</translation>
    </message>
    <message>
        <source>Automatic is distinct colours where a few zones differ, and otherwise the crop.</source>
        <translation>自动：少数分区不同时使用区分色，否则显示作物。</translation>
    </message>
    <message>
        <source>Distinct colours</source>
        <translation>区分色</translation>
    </message>
    <message>
        <source>The crop&apos;s own look</source>
        <translation>作物本色</translation>
    </message>
    <message>
        <source>With the roadside and plates</source>
        <translation>附路边视图和图版</translation>
    </message>
    <message>
        <source>An upright page, with the view from the road and a plate for each zone below the map.</source>
        <translation>纵向页面，地图下方有路边视图和每个分区的图版。</translation>
    </message>
    <message>
        <source>Yield goal</source>
        <translation>目标产量</translation>
    </message>
    <message>
        <source>What a well-fed crop yields here. With it, the map gives each zone&apos;s yield.</source>
        <translation>此处养分充足的作物的产量。设置后，地图给出各分区的产量。</translation>
    </message>
    <message>
        <source>t/ha</source>
        <translation>t/ha</translation>
    </message>
    <message>
        <source>Grain price</source>
        <translation>籽粒价格</translation>
    </message>
    <message>
        <source>Of a tonne, in your own money. With both prices, the map gives each zone&apos;s margin.</source>
        <translation>每吨价格，使用您的货币。两种价格都设置后，地图给出各分区的收益。</translation>
    </message>
    <message>
        <source>per t</source>
        <translation>每吨</translation>
    </message>
    <message>
        <source>per bu</source>
        <translation>每蒲式耳</translation>
    </message>
    <message>
        <source>Nitrogen price</source>
        <translation>氮肥价格</translation>
    </message>
    <message>
        <source>Of a kilogram of N, in the same money.</source>
        <translation>每千克纯氮的价格，使用同一货币。</translation>
    </message>
    <message>
        <source>per kg</source>
        <translation>每千克</translation>
    </message>
    <message>
        <source>per lb</source>
        <translation>每磅</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no rate, deficiency or treatment. Write it like 120 lb/ac, 135 kg/ha, sulfur or potassium 0.5. The treatments are: %2.</source>
        <translation>&quot;%1&quot; 不是施氮量、缺素或处理。请写成 120 lb/ac、135 kg/ha、sulfur 或 potassium 0.5。现有处理：%2。</translation>
    </message>
    <message>
        <source>Its roads are not drawn, as the ground has six pictures already. Remove one of them.</source>
        <translation>地面已有六张图片，因此未绘制其道路。请移除一张。</translation>
    </message>
    <message>
        <source>The graphics system could not start (%1).</source>
        <translation>图形系统无法启动（%1）。</translation>
    </message>
    <message>
        <source>There is no software driver to draw with.</source>
        <translation>没有可用于绘图的软件驱动。</translation>
    </message>
    <message>
        <source>Another program, such as Excel, has it open. Close it there, or choose another name. The file is unchanged.</source>
        <translation>另一个程序（如 Excel）正打开此文件。请先在那里关闭，或另选名称。文件未被更改。</translation>
    </message>
    <message>
        <source>It refers to &quot;%1&quot;, on another computer. If you trust that computer, open any file from it in Fieldlight, and then try again.</source>
        <translation>它引用了另一台计算机上的“%1”。如果您信任那台计算机，请先在 Fieldlight 中打开其上的任一文件，然后重试。</translation>
    </message>
    <message>
        <source>Films are made by the program ffmpeg, which is not installed. On Debian and Ubuntu, install the package ffmpeg. On Windows, copy ffmpeg.exe into Fieldlight&apos;s folder bin.</source>
        <translation>影片由 ffmpeg 程序生成，但它尚未安装。在 Debian 和 Ubuntu 上，请安装 ffmpeg 软件包。在 Windows 上，请将 ffmpeg.exe 复制到 Fieldlight 的 bin 文件夹中。</translation>
    </message>
    <message>
        <source>Fieldlight needs OpenGL 4.3, and this computer offers %1.</source>
        <translation>Fieldlight 需要 OpenGL 4.3，而这台计算机提供的是 %1。</translation>
    </message>
    <message>
        <source>Update the graphics driver.</source>
        <translation>请更新显卡驱动。</translation>
    </message>
    <message>
        <source>Update the graphics driver, or install Mesa&apos;s software renderer (on Debian and Ubuntu, the package libgl1-mesa-dri).</source>
        <translation>请更新显卡驱动，或安装 Mesa 的软件渲染器（在 Debian 和 Ubuntu 上为 libgl1-mesa-dri 软件包）。</translation>
    </message>
    <message>
        <source>Update the graphics driver. Or get Mesa&apos;s software renderer for 64-bit Windows, and copy its opengl32.dll and libgallium_wgl.dll into %1.</source>
        <translation>请更新显卡驱动。或者获取适用于 64 位 Windows 的 Mesa 软件渲染器，并将其 opengl32.dll 和 libgallium_wgl.dll 复制到 %1。</translation>
    </message>
    <message>
        <source>This build of Fieldlight does not read NetCDF or HDF. Save it as GeoTIFF in your GIS.</source>
        <translation>此版本的 Fieldlight 无法读取 NetCDF 或 HDF。请在 GIS 中将其另存为 GeoTIFF。</translation>
    </message>
    <message>
        <source>Roads and tracks</source>
        <translation>道路与机耕道</translation>
    </message>
    <message>
        <source>Trees and woods</source>
        <translation>树木与林地</translation>
    </message>
    <message>
        <source>Buildings</source>
        <translation>建筑物</translation>
    </message>
    <message>
        <source>Not drawn</source>
        <translation>不绘制</translation>
    </message>
</context>
<context>
    <name>fieldlight::Timeline</name>
    <message>
        <source>When does the shortage show?</source>
        <translation>缺素何时显现？</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>Chart as &amp;PDF…</source>
        <translation>图表存为 &amp;PDF…</translation>
    </message>
    <message>
        <source>&amp;Table…</source>
        <translation>表格(&amp;T)…</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>播放</translation>
    </message>
    <message>
        <source>Chart…</source>
        <translation>图表…</translation>
    </message>
    <message>
        <source>When each treatment&apos;s shortage shows, with its SPAD and green leaf area.</source>
        <translation>每个处理的缺素何时显现，以及其 SPAD 和绿叶面积。</translation>
    </message>
    <message>
        <source>Film…</source>
        <translation>视频…</translation>
    </message>
    <message>
        <source>Saves the season as an MP4, from this view. It takes a few minutes.</source>
        <translation>按当前视图将生长季保存为 MP4。需要几分钟。</translation>
    </message>
    <message>
        <source>Save the film</source>
        <translation>保存视频</translation>
    </message>
</context>
<context>
    <name>fieldlight::TissuePage</name>
    <message>
        <source>Samples</source>
        <translation>样本</translation>
    </message>
    <message>
        <source>Open report…</source>
        <translation>打开报告…</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>示例</translation>
    </message>
    <message>
        <source>Open a laboratory&apos;s tissue report, to see what is low and what that plant should look like.</source>
        <translation>打开实验室的植株养分报告，查看哪些养分偏低以及植株应有的样子。</translation>
    </message>
    <message>
        <source>Tissue report</source>
        <translation>植株养分报告</translation>
    </message>
    <message>
        <source>Choose a row to see its plant. ▼ is low and ▲ is high.</source>
        <translation>选择一行查看其植株。▼ 为偏低，▲ 为偏高。</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>样本</translation>
    </message>
    <message>
        <source>Low in</source>
        <translation>偏低</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>Reports (*.csv *.tsv *.txt *.xlsx *.xls *.ods *.xml)</source>
        <translation>报告 (*.csv *.tsv *.txt *.xlsx *.xls *.ods *.xml)</translation>
    </message>
    <message>
        <source>not maize</source>
        <translation>不是玉米</translation>
    </message>
    <message>
        <source>not read: %1</source>
        <translation>未读取：%1</translation>
    </message>
    <message>
        <source>Summary…</source>
        <translation>汇总…</translation>
    </message>
    <message>
        <source>Table…</source>
        <translation>表格…</translation>
    </message>
    <message>
        <source>One page, as PDF: the counts, the ranges, and the typical plant of each group.</source>
        <translation>一页 PDF：计数、范围和各组的典型植株。</translation>
    </message>
    <message>
        <source>A row for each sample, with your own columns, as CSV.</source>
        <translation>CSV 格式，每个样品一行，保留您自己的各列。</translation>
    </message>
    <message>
        <source>Nutrients and their ranges of sufficiency</source>
        <translation>养分及其适宜范围</translation>
    </message>
    <message>
        <source>Low samples, by</source>
        <translation>偏低样品，分组依据</translation>
    </message>
    <message>
        <source>No groups</source>
        <translation>不分组</translation>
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
        <translation>添加(&amp;A)</translation>
    </message>
    <message>
        <source>A copy of the selected one</source>
        <translation>所选处理的副本</translation>
    </message>
    <message>
        <source>The sliders change the selected treatment. Tick those to compare, and double-click to rename. The first is the control.</source>
        <translation>滑块调整的是所选处理。勾选要比较的处理，双击可重命名。第一个为对照。</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>移除(&amp;R)</translation>
    </message>
    <message>
        <source>Treatments</source>
        <translation>处理</translation>
    </message>
    <message>
        <source>With no name, it shows its values</source>
        <translation>没有名称时显示其数值</translation>
    </message>
    <message>
        <source>From the paper</source>
        <translation>论文中的</translation>
    </message>
</context>
<context>
    <name>fieldlight::ValidationPanel</name>
    <message>
        <source>Samples</source>
        <translation>样本</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>汇总</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>数据列</translation>
    </message>
    <message>
        <source>Open table…</source>
        <translation>打开表格…</translation>
    </message>
    <message>
        <source>One leaf in each row, with its colour or spectrum.</source>
        <translation>每行一片叶，含其颜色或光谱。</translation>
    </message>
    <message>
        <source>Measured leaves</source>
        <translation>实测叶片</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>粘贴</translation>
    </message>
    <message>
        <source>Cells copied from a spreadsheet, with their headers.</source>
        <translation>从电子表格复制的单元格，须含表头。</translation>
    </message>
    <message>
        <source>Pasted cells</source>
        <translation>粘贴的单元格</translation>
    </message>
    <message>
        <source>Add from photo…</source>
        <translation>从照片添加…</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>示例</translation>
    </message>
    <message>
        <source>The four maize leaves of Miao et al. 2016.</source>
        <translation>Miao et al. 2016 中的四片玉米叶。</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>清空</translation>
    </message>
    <message>
        <source>Empties the panel.</source>
        <translation>清空此面板。</translation>
    </message>
    <message>
        <source>Corrects the model&apos;s colours toward these leaves, in the view too. Click again to remove the correction.</source>
        <translation>按这些叶片校正模型的颜色，视图也随之改变。再次点击可取消校正。</translation>
    </message>
    <message>
        <source>Match this leaf</source>
        <translation>匹配此叶片</translation>
    </message>
    <message>
        <source>Sets the sliders to the pigments fitted to the selected sample.</source>
        <translation>将滑块设为所选样本的拟合色素值。</translation>
    </message>
    <message>
        <source>Each sample&apos;s colours and errors, as CSV.</source>
        <translation>各样本的颜色和误差，CSV 格式。</translation>
    </message>
    <message>
        <source>Each sample&apos;s colours and fitted pigments, as CSV.</source>
        <translation>各样本的颜色和拟合色素值，CSV 格式。</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>报告…</translation>
    </message>
    <message>
        <source>The summary and every sample, as PDF.</source>
        <translation>汇总及全部样本，PDF 格式。</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>%1 文件 (*.%2)</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>正在处理…</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>提示</translation>
    </message>
    <message>
        <source>⚠ Warnings (%1)</source>
        <translation>⚠ 警告（%1）</translation>
    </message>
    <message>
        <source>Open or paste a table of measured leaves, or take colours from a photograph, to see how far the model can be trusted.</source>
        <translation>打开或粘贴实测叶片表格，或从照片中提取颜色，即可了解模型的可信程度。</translation>
    </message>
    <message>
        <source>Select a sample first.</source>
        <translation>请先选择一个样本。</translation>
    </message>
    <message>
        <source>Calibrate colours</source>
        <translation>校准颜色</translation>
    </message>
    <message>
        <source>Calibrate fits</source>
        <translation>校准拟合</translation>
    </message>
    <message>
        <source>Learns from the rows that have lab values, and predicts the others with narrower intervals.</source>
        <translation>从有实验室数值的行学习，并以更窄的区间预测其余各行。</translation>
    </message>
    <message>
        <source>Use as reference</source>
        <translation>用作参照</translation>
    </message>
    <message>
        <source>Gives each sample&apos;s chlorophyll as a ratio to the selected one&apos;s. That needs no grey card.</source>
        <translation>给出每个样本的叶绿素与所选样本的比值。这不需要灰卡。</translation>
    </message>
    <message>
        <source>What to plot</source>
        <translation>绘图内容</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>More</source>
        <translation>更多</translation>
    </message>
    <message>
        <source>Finds and measures the leaves in photographs or scans, and matches a blade to a deficiency.</source>
        <translation>查找并测量照片或扫描件中的叶片，并将叶片与缺素症比对。</translation>
    </message>
    <message>
        <source>Photographs of leaves</source>
        <translation>叶片照片</translation>
    </message>
    <message>
        <source>Add a folder of photos…</source>
        <translation>添加照片文件夹…</translation>
    </message>
    <message>
        <source>Finds and measures the leaves in all its pictures.</source>
        <translation>查找并测量其中所有图片的叶片。</translation>
    </message>
    <message>
        <source>Show the photographs…</source>
        <translation>显示照片…</translation>
    </message>
    <message>
        <source>Opens those that the scene keeps, with their marks.</source>
        <translation>打开场景中保存的照片及其标记。</translation>
    </message>
    <message>
        <source>Take the photographed pigments off</source>
        <translation>去除照片色素</translation>
    </message>
    <message>
        <source>Gives the blades their usual pattern again.</source>
        <translation>恢复叶片的常规色素分布。</translation>
    </message>
    <message>
        <source>Click a point to find its row, and to see its leaf.</source>
        <translation>点击一个点可找到对应的行并查看其叶片。</translation>
    </message>
    <message>
        <source>Measured against modelled, the swatches and the errors, as a vector PDF.</source>
        <translation>实测与模拟的对比、色块和误差，矢量 PDF。</translation>
    </message>
    <message>
        <source>Figure, a page wide…</source>
        <translation>插图（整页宽）…</translation>
    </message>
    <message>
        <source>Figure, a column wide…</source>
        <translation>插图（单栏宽）…</translation>
    </message>
    <message>
        <source>Table of errors…</source>
        <translation>误差表…</translation>
    </message>
    <message>
        <source>Table of fitted pigments…</source>
        <translation>拟合色素表…</translation>
    </message>
</context>
<context>
    <name>fieldlight::Viewport</name>
    <message>
        <source>3D view</source>
        <translation>三维视图</translation>
    </message>
    <message>
        <source>Preparing the field…</source>
        <translation>正在准备田块…</translation>
    </message>
</context>
<context>
    <name>fieldlight::WelcomeCard</name>
    <message>
        <source>Start with a sample, or drop your own files anywhere on the window.</source>
        <translation>从示例开始，或将自己的文件拖到窗口任意位置。</translation>
    </message>
    <message>
        <source>Do not show again</source>
        <translation>不再显示</translation>
    </message>
</context>
<context>
    <name>fieldlight::ZoneChoice</name>
    <message>
        <source>Type lb N/ac, or choose</source>
        <translation>输入 lb N/ac 或选择</translation>
    </message>
    <message>
        <source>Type kg N/ha, or choose</source>
        <translation>输入 kg N/ha 或选择</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
</context>
<context>
    <name>fieldlight::ZonesPanel</name>
    <message>
        <source>Draw boundary</source>
        <translation>绘制边界</translation>
    </message>
    <message>
        <source>Draw zone</source>
        <translation>绘制分区</translation>
    </message>
    <message>
        <source>Zone</source>
        <translation>分区</translation>
    </message>
    <message>
        <source>Treatment</source>
        <translation>处理</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>擦除</translation>
    </message>
    <message>
        <source>Erases the selected zone if you drew it, or else what you drew last.</source>
        <translation>若所选分区是您绘制的，则将其擦除；否则擦除最后绘制的图形。</translation>
    </message>
    <message>
        <source>Click the corners and press Enter, or drag round the shape. Escape stops.</source>
        <translation>依次点击各顶点后按 Enter，或沿轮廓拖动。按 Esc 停止。</translation>
    </message>
    <message>
        <source>The boundary comes from a file. Remove that first, to draw your own.</source>
        <translation>边界来自文件。如要自行绘制，请先移除该文件。</translation>
    </message>
    <message>
        <source>Each zone&apos;s treatment</source>
        <translation>各分区的处理</translation>
    </message>
    <message>
        <source>Split field</source>
        <translation>分割田块</translation>
    </message>
    <message>
        <source>Move corners</source>
        <translation>移动顶点</translation>
    </message>
    <message>
        <source>Stand here</source>
        <translation>站在这里</translation>
    </message>
    <message>
        <source>Click two places on the line that divides the field. Escape stops.</source>
        <translation>在分割田块的直线上点两处。按 Escape 停止。</translation>
    </message>
    <message>
        <source>Drag a corner. Escape stops.</source>
        <translation>拖动顶点。按 Escape 停止。</translation>
    </message>
    <message>
        <source>Click where you want to stand. Escape stops.</source>
        <translation>点击要站立的位置。按 Escape 停止。</translation>
    </message>
    <message>
        <source>Click a zone to type its nitrogen rate, or to choose a deficiency.</source>
        <translation>点击分区以输入施氮量或选择缺素。</translation>
    </message>
</context>
</TS>
