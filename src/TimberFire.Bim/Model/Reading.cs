using TimberFire.Design.Checks;
using TimberFire.Ifc;
using TimberFire.Messages;

namespace TimberFire.Bim.Buildings;

/// <summary>Something read from an element, or the gap that it leaves if it is broken.</summary>
internal readonly record struct Reading<T>(T? Value, Remark? Gap);

internal static class Reading
{
    /// <param name="describe">Makes the gap's message from the cause.</param>
    public static Reading<T> Of<T>(Func<T> read, Missing missing, Func<Message, Message> describe)
    {
        try
        {
            return new(read(), null);
        }
        catch (IfcEntityException error)
        {
            return new(default, new(missing, describe(error.Cause)));
        }
    }
}
