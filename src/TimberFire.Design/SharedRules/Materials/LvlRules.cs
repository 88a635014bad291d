using TimberFire.Design.Checks;
using TimberFire.Design.Materials;
using TimberFire.Design.Worksheets;

namespace TimberFire.Design.SharedRules.Materials;

/// <summary>What holds for LVL beyond the code's rules for all timber.</summary>
internal static class LvlRules
{
    public static void NoteServiceClass(StrengthClass timber, int serviceClass, Worksheet sheet)
    {
        if (timber.Product != TimberProduct.Lvl || serviceClass == 1)
        {
            return;
        }

        if (!timber.IsForDryService)
        {
            sheet.Assume(LvlMessages.KeepsCompressiveStrength(timber.Name));
        }
        else if (serviceClass == 3)
        {
            sheet.Gap(Missing.Material, LvlMessages.NotForServiceClass3(timber.Name));
        }
    }
}
