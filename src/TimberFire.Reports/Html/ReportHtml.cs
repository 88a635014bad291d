using System.IO.Compression;
using System.Net;
using System.Text;
using TimberFire.Bim;
using TimberFire.Bim.Results;
using TimberFire.Bim.Scenes;
using TimberFire.Reports.Kinds;
using TimberFire.Reports.Presenters;
using TimberFire.Reports.Sheets;

namespace TimberFire.Reports.Html;

/// <summary>Writes one HTML file that holds its script, style and data, and may load nothing else.</summary>
public static class ReportHtml
{
    /// <summary>Data beyond this is gzipped. Less is left readable, since the file is small anyway.</summary>
    private const int PlainBytes = 1 << 20;

    private const string ContentPolicy =
        "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";

    /// <summary>NAME.report.html: the model in 3D, a table, and a sheet for each element.</summary>
    public static void Write(CheckedModel model, Stream output) =>
        Write(model.Result, model.Scene, ElementKinds.Known, output);

    /// <summary>The calculation sheet of one element.</summary>
    public static void Write(ElementResult element, Stream output) =>
        Write(ElementKinds.Known.Present(element), output);

    internal static void Write(ModelResult result, Scene scene, ElementKinds kinds, Stream output) =>
        Write(result.Model, "model.js", PageData.Of(result, scene, kinds), output);

    internal static void Write(Presenter shown, Stream output) =>
        Write(shown.Element.Name, "single.js", PageData.Of(shown), output);

    internal static void Write(Document document, Stream output) =>
        Write(document.Title, "single.js", PageData.Of(document), output);

    private static void Write(string title, string script, ReadOnlyMemory<byte> json, Stream output)
    {
        bool packed = json.Length > PlainBytes;
        Text(
            $"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="{ContentPolicy}">
            <link rel="icon" href="data:,">
            <title>{WebUtility.HtmlEncode(title)} · TimberFire</title>
            <style>
            """
        );
        Resource("style.css");
        Text($"</style>\n</head>\n<body>\n<noscript>{PageMessages.NeedsScript.English}</noscript>\n");

        // The JSON writer escapes < and &, so no name can end this element.
        Text($"<script id=\"data\" type=\"application/{(packed ? "gzip" : "json")}\">");
        output.Write(packed ? Encoding.ASCII.GetBytes(Convert.ToBase64String(Gzipped(json.Span))) : json.Span);
        Text("</script>\n<script>");
        Resource(script);
        Text("</script>\n</body>\n</html>\n");

        void Text(string text) => output.Write(Encoding.UTF8.GetBytes(text));

        void Resource(string name)
        {
            using Stream resource = typeof(ReportHtml).Assembly.GetManifestResourceStream(name)!;
            resource.CopyTo(output);
        }
    }

    private static byte[] Gzipped(ReadOnlySpan<byte> bytes)
    {
        MemoryStream packed = new();
        using (GZipStream gzip = new(packed, new ZLibCompressionOptions { CompressionLevel = 4 }))
        {
            gzip.Write(bytes);
        }

        return packed.ToArray();
    }
}
