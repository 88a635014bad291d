using TimberFire.Design.Checks;

namespace TimberFire.Reports.Sheets;

/// <summary>Stores each text of a page once; the page's data holds its index.</summary>
internal sealed class TextPool
{
    private readonly Dictionary<string, int> indices = [];
    private readonly Dictionary<Quantity, int> equations = [];

    public IEnumerable<string> All => indices.Keys;

    public int this[string text] => indices.TryGetValue(text, out int index) ? index : indices[text] = indices.Count;

    public int this[Quantity quantity] =>
        equations.TryGetValue(quantity, out int index) ? index : equations[quantity] = this[Display.Equation(quantity)];
}
