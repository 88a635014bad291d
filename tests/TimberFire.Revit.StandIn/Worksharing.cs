namespace Autodesk.Revit.DB;

public enum CheckoutStatus
{
    OwnedByCurrentUser,
    OwnedByOtherUser,
    NotOwned,
}

public enum ModelUpdatesStatus
{
    CurrentWithCentral,
    NotYetInCentral,
    DeletedInCentral,
    UpdatedInCentral,
}

public static class WorksharingUtils
{
    public static CheckoutStatus GetCheckoutStatus(Document document, ElementId elementId, out string owner)
    {
        owner = Find(document, elementId).Owner ?? "";
        return owner.Length > 0 ? CheckoutStatus.OwnedByOtherUser : CheckoutStatus.NotOwned;
    }

    public static ModelUpdatesStatus GetModelUpdatesStatus(Document document, ElementId elementId) =>
        Find(document, elementId).Updates;

    public static ICollection<ElementId> CheckoutElements(Document document, ICollection<ElementId> elementsToCheckout)
    {
        Rules.Require(
            document.OpenTransaction is null && document.OpenGroup is null && !document.IsDetached,
            "Nothing can be borrowed in a transaction or in a detached model."
        );
        document.CheckoutCalls++;
        return [.. elementsToCheckout.Where(id => Find(document, id) is { Owner: null, OwnerInCentral: null })];
    }

    private static Element Find(Document document, ElementId id)
    {
        Rules.Require(document.IsWorkshared, "The document is not workshared.");
        return document.GetElement(id);
    }
}
