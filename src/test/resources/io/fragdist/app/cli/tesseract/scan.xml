<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.loc.gov/standards/alto/ns-v3# http://www.loc.gov/alto/v3/alto-3-0.xsd">
	<Description>
		<MeasurementUnit>pixel</MeasurementUnit>
		<sourceImageInformation>
			<fileName>scan.tif</fileName>
		</sourceImageInformation>
		<OCRProcessing ID="OCR_0">
			<ocrProcessingStep>
				<processingSoftware>
					<softwareName>tesseract 5.3.0</softwareName>
				</processingSoftware>
			</ocrProcessingStep>
		</OCRProcessing>
	</Description>
	<Layout>
		<Page WIDTH="700" HEIGHT="200" PHYSICAL_IMG_NR="0" ID="page_0">
			<PrintSpace HPOS="0" VPOS="0" WIDTH="700" HEIGHT="200">
				<ComposedBlock ID="cblock_0" HPOS="29" VPOS="36" WIDTH="528" HEIGHT="95">
					<TextBlock ID="block_0" HPOS="29" VPOS="36" WIDTH="528" HEIGHT="95">
						<TextLine ID="line_0" HPOS="30" VPOS="36" WIDTH="442" HEIGHT="43">
							<String ID="string_0" HPOS="30" VPOS="36" WIDTH="80" HEIGHT="34" WC="0.95" CONTENT="The"/><SP WIDTH="18" VPOS="36" HPOS="110"/>
							<String ID="string_1" HPOS="128" VPOS="36" WIDTH="115" HEIGHT="43" WC="0.95" CONTENT="quick"/><SP WIDTH="18" VPOS="36" HPOS="243"/>
							<String ID="string_2" HPOS="261" VPOS="36" WIDTH="128" HEIGHT="34" WC="0.96" CONTENT="brown"/><SP WIDTH="19" VPOS="36" HPOS="389"/>
							<String ID="string_3" HPOS="408" VPOS="36" WIDTH="64" HEIGHT="34" WC="0.96" CONTENT="fox"/>
						</TextLine>
						<TextLine ID="line_1" HPOS="29" VPOS="88" WIDTH="528" HEIGHT="43">
							<String ID="string_4" HPOS="29" VPOS="88" WIDTH="133" HEIGHT="43" WC="0.95" CONTENT="jumps"/><SP WIDTH="18" VPOS="88" HPOS="162"/>
							<String ID="string_5" HPOS="180" VPOS="98" WIDTH="96" HEIGHT="24" WC="0.96" CONTENT="over"/><SP WIDTH="15" VPOS="98" HPOS="276"/>
							<String ID="string_6" HPOS="291" VPOS="88" WIDTH="69" HEIGHT="34" WC="0.96" CONTENT="the"/><SP WIDTH="20" VPOS="88" HPOS="360"/>
							<String ID="string_7" HPOS="380" VPOS="88" WIDTH="83" HEIGHT="43" WC="0.94" CONTENT="lazy"/><SP WIDTH="17" VPOS="88" HPOS="463"/>
							<String ID="string_8" HPOS="480" VPOS="88" WIDTH="77" HEIGHT="43" WC="0.95" CONTENT="dog"/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
			</PrintSpace>
		</Page>
		<Page WIDTH="700" HEIGHT="200" PHYSICAL_IMG_NR="1" ID="page_1">
			<PrintSpace HPOS="0" VPOS="0" WIDTH="700" HEIGHT="200">
				<ComposedBlock ID="cblock_0" HPOS="33" VPOS="36" WIDTH="430" HEIGHT="43">
					<TextBlock ID="block_0" HPOS="33" VPOS="36" WIDTH="430" HEIGHT="43">
						<TextLine ID="line_0" HPOS="33" VPOS="36" WIDTH="430" HEIGHT="43">
							<String ID="string_0" HPOS="33" VPOS="36" WIDTH="155" HEIGHT="34" WC="0.96" CONTENT="Second"/><SP WIDTH="22" VPOS="36" HPOS="188"/>
							<String ID="string_1" HPOS="210" VPOS="46" WIDTH="104" HEIGHT="33" WC="0.96" CONTENT="page"/><SP WIDTH="18" VPOS="46" HPOS="314"/>
							<String ID="string_2" HPOS="332" VPOS="36" WIDTH="41" HEIGHT="34" WC="0.96" CONTENT="of"/><SP WIDTH="14" VPOS="36" HPOS="373"/>
							<String ID="string_3" HPOS="387" VPOS="38" WIDTH="76" HEIGHT="32" WC="0.96" CONTENT="two"/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
			</PrintSpace>
		</Page>
	</Layout>
</alto>
