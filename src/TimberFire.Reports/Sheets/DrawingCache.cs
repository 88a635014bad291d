namespace TimberFire.Reports.Sheets;

/// <summary>Equal elements share one simulation, and so what is drawn of it is drawn once for a page.</summary>
internal sealed class DrawingCache
{
    private readonly Dictionary<object, object> drawn = new(ReferenceEqualityComparer.Instance);

    /// <param name="source">Known by reference, and always drawn in the same way.</param>
    public TDrawing Of<TSource, TDrawing>(TSource source, Func<TSource, TDrawing> draw)
        where TSource : class
        where TDrawing : class
    {
        if (!drawn.TryGetValue(source, out object? drawing))
        {
            drawn[source] = drawing = draw(source);
        }

        return (TDrawing)drawing;
    }
}
