using TimberFire.Bim.Results;
using TimberFire.Reports.Connections;
using TimberFire.Reports.Members;
using TimberFire.Reports.Presenters;

namespace TimberFire.Reports.Kinds;

/// <summary>The kinds of element that reports can show, in the order in which they list them.</summary>
internal sealed class ElementKinds(params IReadOnlyList<ElementKind> kinds)
{
    /// <summary>A new kind is added here, and nowhere else.</summary>
    public static ElementKinds Known { get; } = new(MemberPresenter.Kind, ConnectionPresenter.Kind);

    public IReadOnlyList<ElementKind> All => kinds;

    /// <exception cref="ArgumentOutOfRangeException">It is of no kind in the list.</exception>
    public ElementKind KindOf(ElementResult element)
    {
        for (int i = 0; i < kinds.Count; i++)
        {
            if (kinds[i].Result.IsInstanceOfType(element))
            {
                return kinds[i];
            }
        }

        throw new ArgumentOutOfRangeException(nameof(element), $"No presenter shows a {element.GetType().Name}.");
    }

    public Presenter Present(ElementResult element) => KindOf(element).Present(element);

    /// <summary>A list for each kind, even if it is empty. No element is left out.</summary>
    public KindList[] Lists(ModelResult result)
    {
        ILookup<ElementKind, ElementResult> elements = result.Elements.ToLookup(KindOf);
        return [.. kinds.Select(kind => new KindList(kind, [.. elements[kind]]))];
    }
}

/// <summary>A model's elements of one kind.</summary>
internal sealed record KindList(ElementKind Kind, IReadOnlyList<ElementResult> Elements);
