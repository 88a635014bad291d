using System.Text.Json;
using TimberFire.Bim.Results;
using TimberFire.Design.Checks;
using TimberFire.Reports.Sheets;
using TimberFire.Reports.Writers;

namespace TimberFire.Reports.Presenters;

/// <summary>
/// Shows one element in every report, as far as its kind differs from the others. The reports themselves add what
/// all kinds have: status, checks, fire rating, reasons and assumptions.
/// </summary>
internal abstract class Presenter(ElementResult element)
{
    public ElementResult Element => element;

    /// <summary>As in "GL24h 160 × 252" or "8 dowels Ø16, 76/8/76".</summary>
    public string Description => field ??= Describe();

    public string Title => $"{element.Name}: {Description}";

    /// <summary>
    /// The same for elements that are built alike, whatever their loads. It is never shown, but the ids of BCF topics
    /// are made from it, so it must not change from release to release.
    /// </summary>
    public virtual string Make => Description;

    /// <summary>The keys of the members that it joins.</summary>
    public virtual IEnumerable<string> JoinedMembers => [];

    /// <summary>The GlobalIds that a BCF topic selects.</summary>
    public virtual IEnumerable<string> SelectedIds => [element.Key];

    /// <summary>The GlobalIds that a BCF topic colours as failing.</summary>
    public virtual IEnumerable<string> ColouredIds => [element.Key];

    /// <summary>Where a camera finds it. Asked only of an element of a model.</summary>
    public abstract Focus Focus { get; }

    /// <summary>Where its inputs came from.</summary>
    public abstract InputSources Sources { get; }

    /// <summary>The table of inputs on its sheet, without the forces.</summary>
    public abstract IEnumerable<SheetInput> Inputs { get; }

    /// <summary>Its fields in the results, before those of its outcome.</summary>
    /// <param name="explains">Adds the values that a calculation went through.</param>
    public abstract void WriteJson(Utf8JsonWriter json, bool explains);

    /// <summary>What its calculation in the terminal says before the checks.</summary>
    public virtual void WriteText(TextPage page) { }

    /// <summary>For the summary of elements without forces: the least of their main resistance, if known.</summary>
    /// <param name="alike">Those of its kind and description, itself among them.</param>
    public virtual Quantity? LeastResistance(IEnumerable<ElementResult> alike) => null;

    /// <summary>Text, tables and figures after the checks on its sheet. They need no script of their own.</summary>
    public virtual IEnumerable<SheetPart> SheetParts(DrawingCache drawings) => [];

    /// <summary>
    /// Fields of its sheet that the page's script draws from. Equal elements share a sheet, so nothing here may tell
    /// one from its like.
    /// </summary>
    public virtual void WriteSheet(SheetWriter sheet) { }

    /// <summary>Fields of its row in the page, which is its alone: where it is, and what it rests on.</summary>
    public virtual void WriteRow(RowWriter row) { }

    protected abstract string Describe();
}
