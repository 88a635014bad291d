using TimberFire.Messages;

namespace TimberFire.Bim.Recognition;

internal static class AssumptionLists
{
    public static void AddOnce(this List<Message> assumptions, Message assumption)
    {
        if (!assumptions.Contains(assumption))
        {
            assumptions.Add(assumption);
        }
    }
}
