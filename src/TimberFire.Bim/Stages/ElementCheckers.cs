using TimberFire.Bim.Checking;
using TimberFire.Bim.Results;
using TimberFire.Messages;

namespace TimberFire.Bim.Stages;

internal static class ElementCheckers
{
    /// <summary>
    /// One for each kind of element. Members come after connections, since they show their worst one.
    /// </summary>
    public static IReadOnlyList<IElementChecker> All { get; } =
    [new ConnectionChecker(), new DescribedChecker(), new MemberChecker()];

    /// <returns>The elements in the order of <see cref="ModelResult.Elements"/>.</returns>
    public static CheckedElements Run(IEnumerable<IElementChecker> checkers, CheckContext context)
    {
        List<CheckedElement> elements = [];
        List<Message> warnings = [];
        foreach (IElementChecker checker in checkers)
        {
            CheckedElements found = checker.CheckAll(context, elements);
            elements.AddRange(found.Elements);
            warnings.AddRange(found.Warnings);
        }

        return new([.. elements.OrderBy(element => PlaceInReports(element.Result))], warnings);
    }

    private static int PlaceInReports(ElementResult result) =>
        result switch
        {
            MemberResult => 0,
            ConnectionResult => 1,
            _ => 2,
        };
}
