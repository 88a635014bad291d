using System.Xml;
using System.Xml.Linq;
using static System.FormattableString;

namespace TimberFire.Reports.Html;

/// <summary>A drawing in pixels, with y down. It needs no style sheet, so it can also be saved as a file.</summary>
internal sealed class Figure(string title, string caption, double width, double height)
{
    /// <summary>About that of a sheet beside the 3D view.</summary>
    public const double SheetWidth = 440;

    public const string Ink = "#1e252d",
        Soft = "#5b6470",
        Rule = "#dfdeda",
        Accent = "#1d5c9e",
        Load = "#c88a00",
        Failing = "#c8290f",
        Timber = "#f1dcb7";

    /// <summary>A wide sheet enlarges a figure no more, so that its labels stay the size of the text.</summary>
    private const double MostEnlarged = 1.15;

    private const string Style = "background:#fff;font:11px 'Segoe UI',Roboto,'Liberation Sans',sans-serif";

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    private readonly List<XElement> shapes = [];
    private string? svg;

    public string Title => title;

    public string Caption => caption;

    public void Line(
        IEnumerable<(double X, double Y)> points,
        string colour = Ink,
        double thickness = 1,
        bool isDashed = false
    ) =>
        Add(
            "polyline",
            ("points", Listed(points)),
            ("fill", "none"),
            ("stroke", colour),
            ("stroke-width", thickness),
            ("stroke-linejoin", "round"),
            ("stroke-dasharray", isDashed ? "5 4" : null)
        );

    public void Segments(
        IEnumerable<((double X, double Y) From, (double X, double Y) To)> segments,
        string colour = Ink,
        double thickness = 1
    ) =>
        Add(
            "path",
            ("d", string.Concat(segments.Select(ends => $"M{Listed([ends.From, ends.To])}"))),
            ("fill", "none"),
            ("stroke", colour),
            ("stroke-width", thickness),
            ("stroke-linecap", "square")
        );

    public void Area(IEnumerable<(double X, double Y)> corners, string fill, string? outline = null) =>
        Add("polygon", ("points", Listed(corners)), ("fill", fill), ("stroke", outline));

    public void Box(double left, double top, double right, double bottom, string fill, string? outline = null) =>
        Area([(left, top), (right, top), (right, bottom), (left, bottom)], fill, outline);

    public void Dot(double x, double y, double radius, string colour = Ink) =>
        Add("circle", ("cx", x), ("cy", y), ("r", radius), ("fill", colour));

    /// <param name="anchor">"start", "middle" or "end".</param>
    public void Label(string text, double x, double y, string anchor = "middle", string colour = Ink) =>
        Add("text", ("x", x), ("y", y), ("text-anchor", anchor), ("fill", colour))
            .Add(string.Concat(text.Where(XmlConvert.IsXmlChar)));

    public void Picture(byte[] png, double left, double top, double right, double bottom) =>
        Add(
            "image",
            ("x", left),
            ("y", top),
            ("width", right - left),
            ("height", bottom - top),
            ("preserveAspectRatio", "none"),
            ("href", $"data:image/png;base64,{Convert.ToBase64String(png)}")
        );

    /// <summary>Made when first asked for, so draw before.</summary>
    public string ToSvg() =>
        svg ??= new XElement(
            Svg + "svg",
            new XAttribute("viewBox", Invariant($"0 0 {width:0} {height:0}")),
            new XAttribute("role", "img"),
            new XAttribute("style", Invariant($"max-width:{MostEnlarged * width:0}px;{Style}")),
            new XElement(Svg + "title", string.Concat(title.Where(XmlConvert.IsXmlChar))),
            shapes
        ).ToString(SaveOptions.DisableFormatting);

    private static string Listed(IEnumerable<(double X, double Y)> points) =>
        string.Join(' ', points.Select(point => Invariant($"{point.X:0.#},{point.Y:0.#}")));

    private XElement Add(string name, params (string Name, object? Value)[] attributes)
    {
        shapes.Add(
            new(
                Svg + name,
                attributes
                    .Where(one => one.Value is not null)
                    .Select(one => new XAttribute(
                        one.Name,
                        one.Value is double number ? Math.Round(number, 1) : one.Value!
                    ))
            )
        );
        return shapes[^1];
    }
}
