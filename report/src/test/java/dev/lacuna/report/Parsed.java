package dev.lacuna.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** A document that a strict XML parser has accepted. */
public final class Parsed {
    private static final Pattern POINT = Pattern.compile("[ML](-?[\\d.]+) (-?[\\d.]+)");

    private final Document document;

    public Parsed(byte[] bytes) {
        try {
            document = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new ByteArrayInputStream(bytes));
        } catch (IOException | ParserConfigurationException | SAXException e) {
            throw new AssertionError("Not well-formed", e);
        }
    }

    public List<String> all(String xpath) {
        try {
            var nodes =
                    (NodeList) XPathFactory.newInstance().newXPath().evaluate(xpath, document, XPathConstants.NODESET);
            return IntStream.range(0, nodes.getLength())
                    .mapToObj(k -> nodes.item(k).getTextContent().strip())
                    .toList();
        } catch (XPathExpressionException e) {
            throw new IllegalArgumentException(xpath, e);
        }
    }

    public String one(String xpath) {
        List<String> found = all(xpath);
        assertThat(found).as(xpath).hasSize(1);
        return found.get(0);
    }

    public double number(String xpath) {
        return Double.parseDouble(one(xpath));
    }

    /** The x and y of each absolute point of the one path that this selects. */
    public List<double[]> points(String xpath) {
        return POINT.matcher(one(xpath + "/@d"))
                .results()
                .map(point -> new double[] {Double.parseDouble(point.group(1)), Double.parseDouble(point.group(2))})
                .toList();
    }
}
